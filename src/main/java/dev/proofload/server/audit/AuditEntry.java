package dev.proofload.server.audit;

import dev.proofload.text.Digest;
import java.time.Instant;
import java.util.stream.Stream;

/**
 * One line of the audit log.
 *
 * @param details a JSON object as text, so that its bytes, and with them the hash, never change
 * @param previous the hash of the entry before
 */
public record AuditEntry(
        long id,
        Instant at,
        String who,
        String via,
        String action,
        String subject,
        String details,
        String previous,
        String hash) {
    static final String BEFORE_FIRST = "0".repeat(64);

    /** The hash that the other fields call for. */
    String dueHash() {
        var digest = new Digest();
        Stream.of(previous, Long.toString(id), at.toString(), who, via, action, subject, details)
                .forEach(digest::add);
        return digest.hex();
    }
}
