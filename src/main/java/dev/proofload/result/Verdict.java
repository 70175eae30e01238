package dev.proofload.result;

import java.util.List;

/** The outcome for an element, a design or a run. A later constant outranks an earlier one. */
public enum Verdict {
    PASS(0),
    INCOMPLETE(3),
    FAIL(1),
    INVALID(2);

    private final int exitStatus;

    Verdict(int exitStatus) {
        this.exitStatus = exitStatus;
    }

    /** The one place where findings become a verdict. */
    public static Verdict of(List<Finding> findings) {
        Verdict verdict = PASS;
        for (Finding finding : findings) {
            if (finding.waiver() == null) {
                verdict = verdict.worse(
                        switch (finding.status()) {
                            case PASS, WARN -> PASS;
                            case INCOMPLETE -> INCOMPLETE;
                            case FAIL -> FAIL;
                        });
            }
        }
        return verdict;
    }

    public Verdict worse(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public int exitStatus() {
        return exitStatus;
    }
}
