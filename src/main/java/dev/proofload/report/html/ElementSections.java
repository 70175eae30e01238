package dev.proofload.report.html;

import dev.proofload.analysis.Plot;
import dev.proofload.report.Phrases;
import dev.proofload.report.markup.Markup;
import dev.proofload.report.markup.Typography;
import dev.proofload.report.plot.PlotSvg;
import dev.proofload.result.Derivation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Margin;
import dev.proofload.result.Status;
import dev.proofload.result.Step;
import dev.proofload.result.Verdict;
import dev.proofload.result.Waiver;
import dev.proofload.units.Digits;
import dev.proofload.units.UnitSystem;
import java.util.List;

/** The body of a calculation: for each element what went in, the working and the checks; then checks across elements. */
record ElementSections(DesignResult design, Outline outline, UnitSystem units, Markup out) {
    void write() {
        for (int i = 0; i < design.elements().size(); i++) {
            element(outline.element(i), design.elements().get(i));
        }
        if (!design.findings().isEmpty()) {
            heading(outline.acrossElements(), "Across elements", "", Verdict.of(design.findings()));
            checks(outline.acrossElements(), design.findings());
        }
    }

    private void element(int section, ElementResult element) {
        ElementResult.Background background = element.background();
        heading(section, element.label(), element.kind(), element.verdict());
        Pairs.of(background.input().without(List.of("id", "kind", "loadCases"))).write("Inputs, as typed", out);
        background
                .materials()
                .get()
                .forEach((field, properties) -> Pairs.of(properties, units)
                        .write(field.equals("material") ? "Material values" : "Material values: " + field, out));
        Pairs.of(element.defaults(), units).write("Defaults used", out);
        Pairs.of(element.values(), units).write("Computed values", out);
        plots(background.plots().get());
        derivations(background.derivations());
        out.element("h3", "Checks");
        checks(section, element.findings());
    }

    private void heading(int section, String name, String kind, Verdict verdict) {
        out.open("h2", "id", outline.anchor(section)).open("span.right");
        Marks.badge(verdict, out);
        out.close().text(section + "\u2003").element("bdi", name);
        out.text("\u2003").element("span.aside", kind).close();
    }

    private void plots(List<Plot> plots) {
        for (int first = 0; first < plots.size(); first += 2) {
            out.open("div.plots");
            plots.subList(first, Math.min(first + 2, plots.size())).forEach(plot -> out.raw(PlotSvg.of(plot, units)));
            out.close();
        }
    }

    private void derivations(List<Derivation> derivations) {
        if (!derivations.isEmpty()) {
            out.element("h3", "Derived by the rules");
        }
        for (Derivation derivation : derivations) {
            String part = derivation.part().isEmpty() ? "" : derivation.part() + ": ";
            out.open("div.derivation")
                    .open("h4")
                    .text(part + derivation.citation().title() + "\u2003");
            out.element("span.aside", Sources.cite(design, derivation.citation()))
                    .close();
            out.raw(WorkingHtml.of(derivation.working().get(), units)).close();
        }
    }

    private void checks(int section, List<Finding> findings) {
        for (int i = 0; i < findings.size(); i++) {
            Finding finding = findings.get(i);
            out.open("div.check.check-" + Marks.tone(finding.status())).open("h4");
            Marks.badge(finding, out.open("span.right"));
            out.close()
                    .text(section + "." + (i + 1) + "\u2003"
                            + finding.citation().title())
                    .close();
            String subject = Phrases.subject(finding);
            out.element(
                    "p.aside", Sources.cite(design, finding.citation()) + (subject.isEmpty() ? "" : " · " + subject));
            List<Step> working = finding.working().get();
            out.raw(WorkingHtml.of(working, units));
            outcome(finding, working.stream().anyMatch(step -> step.role() == Step.Role.REQUIREMENT));
            out.close();
        }
    }

    /** The message of a pass only repeats its requirement, where the working has shown one. */
    private void outcome(Finding finding, boolean requirementShown) {
        Double utilization = finding.utilization();
        Margin margin = finding.margin();
        if (margin != null && utilization != null) {
            Marks.bar(finding, out.open("p.outcome"));
            out.text(" Utilization " + Typography.datum(margin.demand(), units) + " / "
                    + Typography.datum(margin.capacity(), units) + " = ");
            out.element("b", Digits.utilization(utilization)).close();
        }
        if (finding.status() != Status.PASS || !requirementShown) {
            Marks.message("p.message", finding.message().in(units), out);
        }
        Waiver waiver = finding.waiver();
        if (waiver != null) {
            out.element("p.waiver", Phrases.waiver(waiver));
        }
    }
}
