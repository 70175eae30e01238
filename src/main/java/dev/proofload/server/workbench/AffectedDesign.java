package dev.proofload.server.workbench;

import dev.proofload.impact.Change;
import dev.proofload.impact.Comparison;
import dev.proofload.result.Verdict;
import dev.proofload.server.approvals.Approval;
import dev.proofload.server.approvals.Revision;
import dev.proofload.server.workbench.exam.Mistake;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stored design that a draft would judge differently. Its waivers count on both sides.
 *
 * @param id the stored design's
 * @param findings those that turn its verdict or, if that stays, those that differ; the highest utilization first
 * @param moreFindings how many more there are
 * @param errors why it is INVALID on one side
 */
public record AffectedDesign(
        long id,
        String design,
        @Nullable String revision,
        @Nullable String title,
        boolean approved,
        Shift shift,
        Verdict before,
        Verdict after,
        List<Change> findings,
        int moreFindings,
        List<Mistake> errors) {
    private static final int MOST_KEPT = 10;

    static AffectedDesign of(Revision revision, Comparison comparison) {
        List<Change> findings = telling(comparison);
        int kept = Math.min(findings.size(), MOST_KEPT);
        return new AffectedDesign(
                revision.latest().id(),
                comparison.design(),
                comparison.revision(),
                revision.latest().title(),
                revision.approval() == Approval.APPROVED,
                Shift.of(comparison),
                comparison.before(),
                comparison.after(),
                List.copyOf(findings.subList(0, kept)),
                findings.size() - kept,
                Mistake.of(comparison.errors(), MOST_KEPT));
    }

    /** Flips before the rest, and within each the approved designs first. */
    int priority() {
        int gravity =
                switch (shift) {
                    case STOPS_PASSING -> 0;
                    case STARTS_PASSING -> 1;
                    case OTHER_VERDICT -> 2;
                    case SAME_VERDICT -> 100;
                };
        return gravity + (approved ? 0 : 10);
    }

    static List<Change> telling(Comparison comparison) {
        return comparison.flips() ? comparison.decisive() : comparison.changes();
    }
}
