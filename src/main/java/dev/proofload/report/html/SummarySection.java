package dev.proofload.report.html;

import dev.proofload.report.Phrases;
import dev.proofload.report.markup.Markup;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.result.Verdict;
import dev.proofload.result.Waiver;
import dev.proofload.rules.source.Pack;
import dev.proofload.units.Digits;
import dev.proofload.units.UnitSystem;
import java.util.List;

/** The table of checks at the front of a calculation. What does not pass is always in it, with the reason. */
record SummarySection(DesignResult design, Outline outline, UnitSystem units, Markup out) {
    /** With more findings than fit a page, an element's passes are represented by the governing one. */
    private static final int MOST_LISTED = 30;

    void write() {
        boolean all = design.allFindings().count() <= MOST_LISTED;
        out.element("h2", outline.summary() + "\u2003Summary");
        if (!all) {
            out.element("p.note", "For each element: the governing check, and every check that does not pass.");
        }
        out.open("table.summary").open("thead").open("tr");
        out.element("th", "Check").element("th.clause", "Clause");
        out.element("th.meter", "Utilization").element("th.ratio", "").element("th.result", "Result");
        out.close().close().open("tbody");
        for (int i = 0; i < design.elements().size(); i++) {
            ElementResult element = design.elements().get(i);
            Finding governing = element.governing();
            group(outline.element(i), element.label(), element.kind(), element.verdict());
            rows(element.findings().stream()
                    .filter(finding -> all || finding.status() != Status.PASS || finding.equals(governing))
                    .toList());
        }
        if (!design.findings().isEmpty()) {
            group(outline.acrossElements(), "Across elements", "", Verdict.of(design.findings()));
            rows(design.findings());
        }
        out.close().close();
    }

    private void group(int section, String name, String kind, Verdict verdict) {
        out.open("tr.group").open("td", "colspan", "4").open("a", "href", "#" + outline.anchor(section));
        out.text(section + "\u2003").element("bdi", name).close();
        out.text("\u2003").element("span.aside", kind).close().open("td.result");
        Marks.badge(verdict, out);
        out.close().close();
    }

    private void rows(List<Finding> findings) {
        for (Finding finding : findings) {
            Double utilization = finding.utilization();
            String subject = Phrases.subject(finding);
            out.open("tr").open("td").text(finding.citation().title());
            if (!subject.isEmpty()) {
                out.element("div.reason", subject);
            }
            if (finding.status() != Status.PASS) {
                out.element("div.reason", finding.message().in(units));
            }
            Waiver waiver = finding.waiver();
            if (waiver != null) {
                out.element("div.reason", Phrases.waiver(waiver));
            }
            boolean method = finding.citation().pack().equals(Pack.METHOD);
            out.close()
                    .element(
                            "td.clause",
                            method ? "Limit of the method" : finding.citation().clause());
            Marks.bar(finding, out.open("td.meter"));
            out.close().element("td.ratio", utilization == null ? "" : Digits.utilization(utilization));
            Marks.badge(finding, out.open("td.result"));
            out.close().close();
        }
    }
}
