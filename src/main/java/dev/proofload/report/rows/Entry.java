package dev.proofload.report.rows;

import dev.proofload.report.Phrases;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import dev.proofload.result.Waiver;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A finding or an input error, with what it belongs to. A design's verdict is the worst of its entries' verdicts.
 *
 * @param element absent for an input error, and for a design's own finding
 * @param finding absent for an input error
 * @param status a finding's status, or INVALID
 * @param rule a rule's id, or {@code input/} and an error's code
 * @param field the path of the field that an error is about
 */
record Entry(
        DesignResult design,
        @Nullable ElementResult element,
        @Nullable Finding finding,
        String status,
        String rule,
        String title,
        String message,
        String field,
        @Nullable Location location) {
    private static final Problem NOTHING_CHECKED = new Problem("no-designs", "there was nothing to check", "", null);

    static List<Entry> of(DesignResult design, UnitSystem units) {
        var entries = new ArrayList<Entry>();
        design.errors().forEach(error -> entries.add(of(design, error)));
        if (design.errors().isEmpty() && design.elements().isEmpty()) {
            entries.add(of(design, NOTHING_CHECKED));
        }
        for (ElementResult element : design.elements()) {
            Location place = element.background().input().location();
            element.findings().forEach(finding -> entries.add(of(design, element, finding, place, units)));
        }
        design.findings().forEach(finding -> entries.add(of(design, null, finding, place(design, finding), units)));
        return entries;
    }

    /** A run without designs is INVALID, but an empty list would read as a pass. This stands in for the designs. */
    static List<DesignResult> standInIfEmpty(Summary summary) {
        return summary.designs() > 0
                ? List.of()
                : List.of(new DesignResult("", null, null, "", null, List.of(), List.of(), List.of(), List.of(), null));
    }

    private static Entry of(DesignResult design, Problem error) {
        return new Entry(
                design,
                null,
                null,
                Verdict.INVALID.name(),
                "input/" + error.code(),
                "The design must be readable",
                error.message(),
                error.path(),
                error.location() == null ? design.location() : error.location());
    }

    private static Entry of(
            DesignResult design,
            @Nullable ElementResult element,
            Finding finding,
            @Nullable Location place,
            UnitSystem units) {
        return new Entry(
                design,
                element,
                finding,
                finding.status().name(),
                finding.rule(),
                finding.citation().title(),
                finding.message().in(units),
                "",
                place);
    }

    /** That of the first element concerned. */
    private static @Nullable Location place(DesignResult design, Finding finding) {
        Finding.Subject subject = finding.subject();
        return design.elements().stream()
                .filter(element -> subject != null && subject.elements().contains(element.id()))
                .map(element -> element.background().input().location())
                .findFirst()
                .orElse(design.location());
    }

    Verdict verdict() {
        return finding == null ? Verdict.INVALID : Verdict.of(List.of(finding));
    }

    @Nullable
    Waiver waiver() {
        return finding == null ? null : finding.waiver();
    }

    String elementIds() {
        Finding.Subject subject = finding == null ? null : finding.subject();
        return element != null ? element.id() : subject == null ? "" : String.join(", ", subject.elements());
    }

    String loadCase() {
        Finding.Subject subject = finding == null ? null : finding.subject();
        return Objects.toString(element != null ? element.loadCase() : subject == null ? null : subject.loadCase(), "");
    }

    /** What it is about within its design: elements and load case, or a field; empty for the whole design. */
    String subject() {
        return element != null ? element.label() : finding == null ? field : Phrases.subject(finding);
    }
}
