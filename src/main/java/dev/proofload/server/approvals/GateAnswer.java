package dev.proofload.server.approvals;

import dev.proofload.result.Verdict;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Whether a design revision may be released. It is open exactly if there is no reason against it.
 *
 * @param approvable nothing but a reviewer's approval stands in the way
 * @param verdict with the waivers that hold today
 * @param decision the last one on this revision, whether or not it still counts
 */
public record GateAnswer(
        String design,
        @Nullable String revision,
        boolean open,
        List<Reason> reasons,
        boolean approvable,
        @Nullable Verdict verdict,
        Approval approval,
        @Nullable String inputDigest,
        @Nullable String ruleSet,
        @Nullable String submission,
        @Nullable Decision decision,
        List<StoredWaiver> waivers) {

    /** Something that keeps the gate shut. The code is stable; the message says what to do. */
    public record Reason(String code, String message) {}
}
