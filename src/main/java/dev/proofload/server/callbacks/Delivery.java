package dev.proofload.server.callbacks;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One event on its way to one endpoint.
 *
 * @param id sent as {@code webhook-id}, and the same in every attempt
 */
public record Delivery(String id, long endpoint, String event, Stage state, Instant createdAt, List<Attempt> attempts) {
    /** How far it has come. */
    public enum Stage {
        PENDING,
        DELIVERED,
        FAILED
    }

    /** The receiver's status, or else why there was none. */
    public record Attempt(
            Instant at, @Nullable Integer status, @Nullable String error) {}
}
