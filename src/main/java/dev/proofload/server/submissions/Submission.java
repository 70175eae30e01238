package dev.proofload.server.submissions;

import com.fasterxml.jackson.databind.JsonNode;
import dev.proofload.result.Verdict;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A file of designs that was handed in.
 *
 * @param verdict once it is DONE; waivers play no part in it
 * @param reference the caller's own, such as a change order
 * @param ruleSet the digest of the rules that judge it, which were active when it came in
 * @param required the packs applied whatever its designs say
 * @param summary as in the result, for the designs checked so far
 */
public record Submission(
        String id,
        State state,
        Progress progress,
        @Nullable Verdict verdict,
        @Nullable String reference,
        String file,
        String submittedBy,
        Instant submittedAt,
        @Nullable Instant endedAt,
        String ruleSet,
        List<String> required,
        String engine,
        @Schema(implementation = Object.class) @Nullable JsonNode summary,
        @Nullable String error) {

    /** How far it has come. */
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        ERROR
    }

    /** In designs. */
    public record Progress(long checked, long total) {}

    public boolean ended() {
        return state == State.DONE || state == State.ERROR;
    }
}
