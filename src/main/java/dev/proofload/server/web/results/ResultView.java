package dev.proofload.server.web.results;

import dev.proofload.report.Phrases;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Status;
import dev.proofload.result.Summary;
import dev.proofload.rules.RuleSet;
import dev.proofload.rules.source.Pack;
import dev.proofload.server.web.Display;
import dev.proofload.text.Problem;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A design's result, ready for a page. Each list is cut to what a page can hold, with the worst kept. */
public record ResultView(DesignResult design, RuleSet rules, UnitSystem units) {
    private static final int MOST_LISTED = 50;

    public String name() {
        return Phrases.name(design);
    }

    public List<Problem> errors() {
        return design.errors().stream().limit(MOST_LISTED).toList();
    }

    public int moreErrors() {
        return Math.max(0, design.errors().size() - MOST_LISTED);
    }

    /** Those about several elements, or about the design as a whole. */
    public List<FindingView> findings() {
        return FindingView.of(null, design, units).stream().limit(MOST_LISTED).toList();
    }

    public boolean ownFindingsPass() {
        return design.findings().stream().allMatch(finding -> finding.status() == Status.PASS);
    }

    public int moreFindings() {
        return Math.max(0, design.findings().size() - MOST_LISTED);
    }

    public List<ElementView> elements() {
        return design.elements().stream()
                .sorted(ElementView.WORST_FIRST)
                .limit(MOST_LISTED)
                .map(element -> new ElementView(element, design, units))
                .toList();
    }

    public int moreElements() {
        return Math.max(0, design.elements().size() - MOST_LISTED);
    }

    public ElementView element(int position) {
        return new ElementView(design.elements().get(position), design, units);
    }

    /** Such as "1 failed, 2 waived, 9 passed". */
    public String tally() {
        var summary = new Summary();
        summary.add(design);
        return Stream.of(
                        Map.entry("failed", summary.findings(Status.FAIL)),
                        Map.entry("incomplete", summary.findings(Status.INCOMPLETE)),
                        Map.entry("waived", summary.waived()),
                        Map.entry("warned of", summary.findings(Status.WARN)),
                        Map.entry("passed", summary.findings(Status.PASS)))
                .filter(count -> count.getValue() > 0)
                .map(count -> Display.grouped(count.getValue()) + " " + count.getKey())
                .collect(Collectors.joining(", "));
    }

    /** Only those that gave a finding: naming every pack in force would claim checks that never ran. */
    public List<String> standards() {
        List<String> used = packs().stream().map(Pack::name).toList();
        return design.standards().stream()
                .filter(standard -> used.contains(standard.split("@", 2)[0]))
                .toList();
    }

    /** The packs that gave a finding, and the limits of the methods, for what they leave out. */
    public List<Pack> packs() {
        Set<String> used =
                design.allFindings().map(finding -> finding.citation().pack()).collect(Collectors.toSet());
        return rules.packs().packs().values().stream()
                .filter(pack -> used.contains(pack.name()) || pack.name().equals(Pack.METHOD))
                .toList();
    }
}
