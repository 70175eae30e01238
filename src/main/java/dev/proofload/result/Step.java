package dev.proofload.result;

import dev.proofload.formula.Shown;
import dev.proofload.units.Datum;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One line of a rule's working.
 *
 * @param symbol what the line defines; empty for a condition or a requirement
 * @param formula in symbols
 * @param numbers the same formula with the numbers put in
 * @param result absent if unknown
 */
public record Step(
        Role role,
        String symbol,
        Shown formula,
        Shown numbers,
        @Nullable Datum result) {
    /** What a line is for. */
    public enum Role {
        /** A symbol stands for a field. */
        GIVEN,
        /** Why the rule applies. */
        CONDITION,
        CALCULATION,
        REQUIREMENT
    }

    /** Symbol, formula, numbers and result, leaving out any that only repeats the one before. */
    public List<String> chain(UnitSystem system) {
        var chain = new ArrayList<String>();
        String outcome = result == null ? "unknown" : result.format(system);
        for (String link :
                List.of(symbol, formula.text(system), numbers.text(system), symbol.isEmpty() ? "" : outcome)) {
            if (!link.isEmpty() && !link.equals("?") && !link.equals("'" + outcome + "'") && !chain.contains(link)) {
                chain.add(link);
            }
        }
        return chain;
    }
}
