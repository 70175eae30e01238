package dev.proofload.server.approvals;

import dev.proofload.result.Waiver;
import dev.proofload.waivers.Grant;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A reviewer's acceptance of a finding in one input of a revision. Changed input needs a new one.
 *
 * @param element absent for a finding of the design as a whole
 * @param loadCase absent for every load case
 * @param until the last day on which it holds, in UTC
 */
public record StoredWaiver(
        long id,
        String design,
        @Nullable String revision,
        String inputDigest,
        @Nullable String element,
        @Nullable String loadCase,
        String rule,
        String who,
        String why,
        LocalDate until,
        @Nullable Double maxUtilization,
        Instant grantedAt,
        @Nullable Instant revokedAt) {

    public Grant grant() {
        return new Grant(design, revision, element, loadCase, rule, new Waiver(who, why, until, maxUtilization));
    }
}
