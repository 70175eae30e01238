package dev.proofload.server.submissions;

import dev.proofload.server.api.Given;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What approvals and the gate are about. Names match exactly.
 *
 * @param revision empty for a design that has none
 */
public record RevisionName(String design, String revision) {
    public static RevisionName of(@Nullable String design, @Nullable String revision) {
        return new RevisionName(Given.required("design", design), Objects.toString(revision, ""));
    }

    public static @Nullable String orNull(String revision) {
        return revision.isEmpty() ? null : revision;
    }

    @Override
    public String toString() {
        return revision.isEmpty() ? design : design + " rev " + revision;
    }
}
