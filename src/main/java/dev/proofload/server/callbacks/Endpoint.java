package dev.proofload.server.callbacks;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An address that is told of events.
 *
 * @param events the types that it wants; none listed means all
 */
public record Endpoint(
        long id,
        String url,
        List<String> events,
        Instant createdAt,
        @Nullable Instant removedAt) {}
