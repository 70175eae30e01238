package dev.proofload.server.submissions;

import dev.proofload.result.Verdict;
import org.jspecify.annotations.Nullable;

/** What to narrow a list to. Each part that is given must match exactly. */
public record Filter(
        @Nullable String submission,
        @Nullable String design,
        @Nullable String revision,
        @Nullable Verdict verdict,
        @Nullable String reference) {
    public static final Filter NONE = new Filter(null, null, null, null, null);

    public static Filter ofDesign(String design) {
        return new Filter(null, design, null, null, null);
    }

    @Nullable
    String verdictName() {
        return verdict == null ? null : verdict.name();
    }
}
