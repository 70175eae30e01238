package dev.proofload.report.html;

import dev.proofload.report.Phrases;
import dev.proofload.report.markup.Markup;
import dev.proofload.result.Citation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.rules.source.Pack;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the verdict does not cover: checks without an answer, what the packs leave out, and what is unconfirmed. */
record NotCheckedSection(DesignResult design, Outline outline, Sources sources, UnitSystem units, Markup out) {
    void write() {
        out.element(
                "h2", outline.notChecked() + "\u2003What was not checked", "id", outline.anchor(outline.notChecked()));
        out.element("p", "The verdict covers only the elements, loads and checks shown in this calculation.");
        list("Checks without an answer", unanswered());
        List<Citation> applied = Sources.applied(design);
        list(
                "Not confirmed against the source",
                applied.stream()
                        .flatMap(rule -> sources.unconfirmed(design, rule).stream()
                                .map(what -> Sources.cite(design, rule) + ": " + what))
                        .distinct()
                        .toList());
        List<String> used = applied.stream().map(Citation::pack).distinct().toList();
        Stream.concat(
                        design.standards().stream().filter(standard -> used.contains(Sources.packName(standard))),
                        Stream.of(Pack.METHOD))
                .forEach(this::pack);
        list(
                "In force, but with no check that applies to this design",
                Sources.standards(design, false).stream().map(sources::title).toList());
    }

    private List<String> unanswered() {
        var lines = new ArrayList<String>();
        design.elements()
                .forEach(element -> element.findings().forEach(finding -> unanswered(element.label(), finding, lines)));
        design.findings().forEach(finding -> unanswered(Phrases.subject(finding), finding, lines));
        return lines;
    }

    private void unanswered(String subject, Finding finding, List<String> lines) {
        if (finding.status() == Status.INCOMPLETE) {
            lines.add((subject.isEmpty() ? "" : subject + ": ")
                    + finding.citation().title() + " (" + finding.rule() + (finding.waiver() == null ? "" : ", waived")
                    + "). " + finding.message().in(units));
        }
    }

    private void pack(String standard) {
        Pack pack = sources.pack(standard);
        if (pack == null) {
            list("Left out by " + standard, List.of("Not known here; see the pack's manifest."));
        } else {
            list("Left out by " + sources.title(standard), pack.omits());
            list("Notes on " + pack.name(), pack.notes());
        }
    }

    private void list(String heading, List<String> items) {
        if (!items.isEmpty()) {
            out.element("h4", heading).open("ul");
            items.forEach(item -> Marks.message("li", item, out));
            out.close();
        }
    }
}
