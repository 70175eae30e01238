package dev.proofload.server.workbench;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change of the rules in the making.
 *
 * @param base the version that it changes
 * @param baseFiles the digest of that version's files
 * @param files the digest of its own files as they now stand
 * @param upgrade the digest of the built-in files that it takes over, if it does
 * @param editors all who have changed it, of whom none can be its second person
 * @param notes what the last merge left for a person to look at
 * @param agreedBy the second person; any change clears it
 * @param version what it was published as
 */
public record Draft(
        long id,
        String title,
        DraftState state,
        long base,
        String baseFiles,
        String files,
        @Nullable String upgrade,
        List<String> editors,
        Instant changedAt,
        List<String> notes,
        @Nullable String agreedBy,
        @Nullable Long version) {

    /** Only an open draft can change. */
    public enum DraftState {
        OPEN,
        PUBLISHED,
        DISCARDED
    }

    public boolean open() {
        return state == DraftState.OPEN;
    }

    String subject() {
        return "draft " + id;
    }
}
