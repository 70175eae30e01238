package dev.proofload.server.workbench;

import dev.proofload.impact.Comparison;
import dev.proofload.result.Verdict;

/** What a draft does to a design. */
public enum Shift {
    /** It passes now, and would not. */
    STOPS_PASSING,
    /** It does not pass now, and would. */
    STARTS_PASSING,
    /** It passes under neither, with another verdict. */
    OTHER_VERDICT,
    /** Only its findings or utilizations differ. */
    SAME_VERDICT;

    static Shift of(Comparison comparison) {
        if (!comparison.flips()) {
            return SAME_VERDICT;
        }
        if (comparison.before() == Verdict.PASS) {
            return STOPS_PASSING;
        }
        return comparison.after() == Verdict.PASS ? STARTS_PASSING : OTHER_VERDICT;
    }
}
