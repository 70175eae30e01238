package dev.proofload.waivers;

import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.result.Waiver;
import dev.proofload.units.Slack;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A waiver and the findings that it was granted for. Names match exactly: there are no wildcards.
 *
 * @param revision absent for every revision
 * @param element absent for the design's own findings, which concern several elements; never "every element"
 * @param loadCase absent for every load case
 */
public record Grant(
        String design,
        @Nullable String revision,
        @Nullable String element,
        @Nullable String loadCase,
        String rule,
        Waiver waiver) {

    boolean isFor(DesignResult result) {
        return design.equals(result.design()) && (revision == null || revision.equals(result.revision()));
    }

    /** Whether this names a finding that needs waiving. The owner is absent for a design's own finding. */
    boolean names(@Nullable ElementResult owner, Finding finding) {
        if (finding.status() == Status.PASS || !rule.equals(finding.rule())) {
            return false;
        }
        if (owner != null) {
            return owner.id().equals(element) && includes(owner.loadCase());
        }
        Finding.Subject subject = finding.subject();
        if (subject == null) {
            return element == null && loadCase == null;
        }
        return (element == null || subject.elements().contains(element)) && includes(subject.loadCase());
    }

    private boolean includes(@Nullable String foundIn) {
        return loadCase == null || loadCase.equals(foundIn);
    }

    /** The day named by {@code until} is the last on which a waiver holds. */
    public boolean expiredOn(LocalDate day) {
        return waiver.until() != null && day.isAfter(waiver.until());
    }

    /**
     * What this does for a finding that it names. A ceiling and a utilization go together: the acceptance of a missing
     * input must not later cover an overload, nor that of a slight overload a capacity that has dropped to nothing.
     */
    public Effect effectOn(Finding finding, LocalDate day) {
        Double ceiling = waiver.maxUtilization();
        Double utilization = finding.utilization();
        if (expiredOn(day)) {
            return Effect.EXPIRED;
        }
        if (ceiling == null) {
            return utilization == null ? Effect.APPLIED : Effect.NEEDS_CEILING;
        }
        if (utilization == null) {
            return Effect.NO_UTILIZATION;
        }
        return Slack.atMost(utilization, ceiling) ? Effect.APPLIED : Effect.EXCEEDED;
    }
}
