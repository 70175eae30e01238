package dev.proofload.impact;

import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.units.Slack;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One rule's finding on one element and load case, under two rule sets. It may be absent under one of them.
 *
 * @param element for a design's own finding, the ids of all that it concerns
 */
public record Change(
        String element,
        @Nullable String loadCase,
        String rule,
        String clause,
        String title,
        @Nullable Side before,
        @Nullable Side after) {

    /** A finding, without what only its working needs. */
    public record Side(Status status, @Nullable Double utilization, boolean waived, String message) {
        static Side of(Finding finding, String message) {
            return new Side(finding.status(), finding.utilization(), finding.waiver() != null, message);
        }

        /** Whether it keeps its design from passing. */
        public boolean counts() {
            return !waived && (status == Status.FAIL || status == Status.INCOMPLETE);
        }
    }

    /** Whether the finding weighs differently on the verdict. */
    public boolean decisive() {
        return !Objects.equals(weight(before), weight(after));
    }

    private static @Nullable Status weight(@Nullable Side side) {
        return side != null && side.counts() ? side.status : null;
    }

    static boolean alike(Finding one, Finding other) {
        Double first = one.utilization();
        Double second = other.utilization();
        return one.status() == other.status()
                && (one.waiver() == null) == (other.waiver() == null)
                && ((first == null || second == null) ? Objects.equals(first, second) : Slack.equal(first, second));
    }

    /** The higher of the two utilizations, or 0. */
    public double peak() {
        return Math.max(utilization(before), utilization(after));
    }

    private static double utilization(@Nullable Side side) {
        return side == null ? 0 : Objects.requireNonNullElse(side.utilization, 0.0);
    }
}
