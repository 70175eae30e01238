package dev.proofload.server.access;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An API token, without its secret.
 *
 * @param name what it is for
 * @param holder who acts through it; all tokens of one holder are one person
 */
public record Token(
        long id,
        String name,
        String holder,
        List<String> roles,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable Instant revokedAt) {
    public boolean live() {
        return revokedAt == null && (expiresAt == null || expiresAt.isAfter(Instant.now()));
    }

    public Caller caller() {
        return new Caller(holder, Role.implied(roles), "token:" + id);
    }
}
