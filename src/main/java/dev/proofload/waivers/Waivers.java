package dev.proofload.waivers;

import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Verdict;
import dev.proofload.units.Digits;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The waivers in hand on one day. It is immutable, and reads no clock. */
public final class Waivers {
    private final Map<String, List<Grant>> byDesign;
    private final LocalDate day;

    /** The result with its waived findings marked, and each meeting of a waiver with a finding that it names. */
    public record Applied(DesignResult result, List<Match> matches) {}

    /** A waiver and a finding that it names. The element is absent for a design's own finding. */
    public record Match(Grant grant, @Nullable ElementResult element, Finding finding, Effect effect) {
        /** What happened and, where the waiver did not apply, why. */
        public String explanation() {
            String utilization = Digits.utilization(Objects.requireNonNullElse(finding.utilization(), 0.0));
            return switch (effect) {
                case APPLIED -> "applied";
                case EXPIRED -> "expired after " + grant.waiver().until();
                case EXCEEDED ->
                    "exceeded: the utilization is " + utilization + ", above the ceiling of "
                            + grant.waiver().maxUtilization();
                case NEEDS_CEILING ->
                    "not applied: the finding has a utilization of " + utilization
                            + ", so the waiver needs a `maxUtilization`";
                case NO_UTILIZATION -> "not applied: the finding has no utilization to hold against `maxUtilization`";
            };
        }
    }

    public Waivers(List<Grant> grants, LocalDate day) {
        this.byDesign = grants.stream().collect(Collectors.groupingBy(Grant::design));
        this.day = day;
    }

    /** Of several waivers that cover a finding, it shows the first. An INVALID design stays as it is. */
    public Applied apply(DesignResult design) {
        List<Grant> grants = byDesign.getOrDefault(design.design(), List.of()).stream()
                .filter(grant -> grant.isFor(design))
                .toList();
        if (grants.isEmpty() || design.verdict() == Verdict.INVALID) {
            return new Applied(design, List.of());
        }
        var matches = new ArrayList<Match>();
        var elements = new ArrayList<ElementResult>();
        for (ElementResult element : design.elements()) {
            elements.add(element.withFindings(mark(element, element.findings(), grants, matches)));
        }
        List<Finding> own = mark(null, design.findings(), grants, matches);
        return new Applied(design.with(own, List.copyOf(elements)), List.copyOf(matches));
    }

    private List<Finding> mark(
            @Nullable ElementResult owner, List<Finding> findings, List<Grant> grants, List<Match> matches) {
        var marked = new ArrayList<Finding>();
        for (Finding finding : findings) {
            Finding outcome = finding;
            for (Grant grant : grants) {
                if (grant.names(owner, finding)) {
                    Effect effect = grant.effectOn(finding, day);
                    matches.add(new Match(grant, owner, finding, effect));
                    if (effect == Effect.APPLIED && outcome.waiver() == null) {
                        outcome = finding.waivedBy(grant.waiver());
                    }
                }
            }
            marked.add(outcome);
        }
        return List.copyOf(marked);
    }
}
