package dev.proofload.waivers;

import dev.proofload.result.DesignResult;
import dev.proofload.result.Verdict;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.Spelling;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Applies a file's waivers through one run, and keeps account of those that did nothing. For one thread. */
public final class WaiverLedger {
    private final Map<Grant, Location> grants;
    private final Map<String, List<Grant>> byDesign;
    private final LocalDate day;
    private final Waivers waivers;
    private final Map<Grant, Set<Problem>> refusals = new HashMap<>();
    private final Map<Grant, String> whyUnused = new HashMap<>();

    public WaiverLedger(Map<Grant, Location> grants, LocalDate day) {
        this.grants = grants;
        this.byDesign = grants.keySet().stream().collect(Collectors.groupingBy(Grant::design));
        this.day = day;
        this.waivers = new Waivers(List.copyOf(grants.keySet()), day);
    }

    public DesignResult apply(DesignResult design) {
        Waivers.Applied applied = waivers.apply(design);
        for (Waivers.Match match : applied.matches()) {
            Set<Problem> ofGrant = refusals.computeIfAbsent(match.grant(), grant -> new LinkedHashSet<>());
            if (match.effect() != Effect.APPLIED && match.effect() != Effect.EXPIRED) {
                String loadCase =
                        match.element() == null ? null : match.element().loadCase();
                ofGrant.add(notice(
                        match.grant(),
                        "waiver-not-applied",
                        match.explanation() + (loadCase == null ? "" : " (load case " + loadCase + ")")));
            }
        }
        for (Grant grant : byDesign.getOrDefault(design.design(), List.of())) {
            if (grant.isFor(design)) {
                whyUnused.put(grant, whyUnused(grant, design));
            } else {
                whyUnused.putIfAbsent(grant, "revision " + grant.revision() + " was not checked");
            }
        }
        return applied.result();
    }

    private static String whyUnused(Grant grant, DesignResult design) {
        List<String> ids = design.elements().stream()
                .map(element -> element.id())
                .distinct()
                .toList();
        List<String> rules =
                design.allFindings().map(finding -> finding.rule()).distinct().toList();
        if (design.verdict() == Verdict.INVALID) {
            return "the design is INVALID, which cannot be waived";
        } else if (grant.element() != null && !ids.contains(grant.element())) {
            return "the design has no such element; " + Spelling.remedy(grant.element(), ids);
        } else if (!rules.contains(grant.rule())) {
            return "that rule gave no finding; " + Spelling.remedy(grant.rule(), rules);
        } else if (grant.element() == null
                && design.findings().stream().noneMatch(own -> own.rule().equals(grant.rule()))) {
            return "that rule's findings belong to elements; add `element`";
        }
        return "no finding that it names needs waiving";
    }

    /** Once the run is over: the waivers that are expired, exceeded or unused, in the file's order. */
    public List<Problem> notices() {
        var notices = new ArrayList<Problem>();
        for (Grant grant : grants.keySet()) {
            Set<Problem> refused = refusals.get(grant);
            if (grant.expiredOn(day)) {
                notices.add(notice(
                        grant,
                        "waiver-expired",
                        "expired after " + grant.waiver().until()));
            } else if (refused == null) {
                String reason = whyUnused.getOrDefault(grant, "that design was not checked");
                notices.add(notice(grant, "waiver-unused", "unused: " + reason));
            } else {
                notices.addAll(refused);
            }
        }
        return notices;
    }

    private Problem notice(Grant grant, String code, String message) {
        String subject = grant.design() + (grant.element() == null ? "" : ", " + grant.element());
        return new Problem(
                code, "waiver of " + grant.rule() + " for " + subject + ": " + message, "", grants.get(grant));
    }
}
