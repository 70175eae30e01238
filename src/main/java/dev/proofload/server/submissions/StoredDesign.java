package dev.proofload.server.submissions;

import dev.proofload.result.Verdict;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One design of a submission.
 *
 * @param verdict once it is checked; waivers play no part in it
 * @param elements each load case counts by itself
 * @param utilization the highest of any mandatory finding
 */
public record StoredDesign(
        long id,
        String design,
        @Nullable String revision,
        @Nullable String title,
        String inputDigest,
        @Nullable Verdict verdict,
        long elements,
        @Nullable Double utilization,
        String submission,
        @Nullable String reference,
        String submittedBy,
        Instant submittedAt,
        String ruleSet,
        List<String> required) {

    public RevisionName name() {
        return RevisionName.of(design, revision);
    }
}
