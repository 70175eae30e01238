package dev.proofload.report;

import dev.proofload.check.Checker;
import dev.proofload.rules.RuleSet;
import dev.proofload.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * What every report needs to know.
 *
 * @param explain add the working and the defaults used, where the format would leave them out
 * @param rules tells a calculation report what the packs leave out; without it, the report says that it cannot tell
 */
public record ReportOptions(
        String ruleSetDigest,
        UnitSystem units,
        boolean explain,
        boolean colour,
        @Nullable RuleSet rules) {
    /** Where only the digest of the rules is at hand. For HTML and PDF, use {@link #of}. */
    public ReportOptions(String ruleSetDigest, UnitSystem units, boolean explain, boolean colour) {
        this(ruleSetDigest, units, explain, colour, null);
    }

    /** For the results of this checker. */
    public static ReportOptions of(Checker checker, UnitSystem units, boolean explain, boolean colour) {
        return new ReportOptions(checker.digest(), units, explain, colour, checker.rules());
    }
}
