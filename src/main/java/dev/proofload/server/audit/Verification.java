package dev.proofload.server.audit;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Whether a chain of audit entries holds.
 *
 * @param entries how many hold, from the first on
 * @param head the hash of the last of those
 */
public record Verification(
        boolean intact, long entries, String head, @Nullable String fault) {
    static Verification of(Iterator<AuditEntry> chain) {
        var sound = new Verification(true, 0, AuditEntry.BEFORE_FIRST, null);
        while (chain.hasNext()) {
            AuditEntry entry = chain.next();
            if (entry.id() != sound.entries + 1 || !entry.previous().equals(sound.head)) {
                return sound.broken("entry " + entry.id() + " does not follow entry " + sound.entries);
            }
            if (!entry.hash().equals(entry.dueHash())) {
                return sound.broken("entry " + entry.id() + " has been changed");
            }
            sound = new Verification(true, entry.id(), entry.hash(), null);
        }
        return sound.entries == 0 ? sound.broken("there are no entries") : sound;
    }

    Verification broken(String reason) {
        return new Verification(false, entries, head, reason);
    }
}
