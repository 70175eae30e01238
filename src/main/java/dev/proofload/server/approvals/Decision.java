package dev.proofload.server.approvals;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A reviewer's word on one input of a revision, under one rule set.
 *
 * @param submission the one that was reviewed
 * @param voidedBy the submission whose changed input ended the approval
 */
public record Decision(
        long id,
        String design,
        @Nullable String revision,
        Ruling outcome,
        String inputDigest,
        String ruleSet,
        String submission,
        String who,
        @Nullable String comment,
        Instant at,
        @Nullable String voidedBy) {

    /** What a reviewer can decide. */
    public enum Ruling {
        APPROVED,
        REJECTED
    }
}
