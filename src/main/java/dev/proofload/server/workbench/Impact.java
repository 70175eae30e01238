package dev.proofload.server.workbench;

import dev.proofload.server.workbench.exam.Examination;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One run of a draft's test cases, and of the stored designs under the active version and under the draft.
 *
 * @param files the digest of the draft's files at the time
 * @param against the version that was active
 * @param designs how many are to be checked, and {@code checked} how many have been
 * @param approved how many of those are approved
 * @param reached the id of the last stored design that was checked
 * @param error why it could not be finished
 */
public record Impact(
        long id,
        long draft,
        String files,
        long against,
        ImpactState state,
        long designs,
        long checked,
        long approved,
        long reached,
        Instant startedAt,
        @Nullable Examination examination,
        @Nullable String error) {

    /** How far it has come. */
    public enum ImpactState {
        QUEUED,
        RUNNING,
        DONE,
        ERROR
    }

    public boolean underway() {
        return state == ImpactState.QUEUED || state == ImpactState.RUNNING;
    }

    public boolean done() {
        return state == ImpactState.DONE;
    }
}
