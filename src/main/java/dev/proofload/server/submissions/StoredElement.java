package dev.proofload.server.submissions;

import dev.proofload.result.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * One element in one load case, with its governing finding.
 *
 * @param position its index in the result's {@code elements}, from 0
 */
public record StoredElement(
        int position,
        String id,
        String kind,
        @Nullable String loadCase,
        Verdict verdict,
        String rule,
        @Nullable Double utilization) {}
