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
import java.util.stream.Stream;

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
        out.close().close();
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
        out.close();
    }

    private void group(int section, String name, String kind, Verdict verdict) {
        out.open("tbody.group").open("tr").open("td", "colspan", "4").open("a", "href", "#" + outline.anchor(section));
        out.element("bdi", name).close();
        out.text("\u2003")
                .element("span.aside", (kind.isEmpty() ? "" : kind + ", ") + "section " + section)
                .close()
                .open("td.result");
        Marks.badge(verdict, out);
        out.close().close().close();
    }

    private void rows(List<Finding> findings) {
        for (Finding finding : findings) {
            Double utilization = finding.utilization();
            boolean method = finding.citation().pack().equals(Pack.METHOD);
            List<String> remarks = remarks(finding);
            out.open("tbody")
                    .open(remarks.isEmpty() ? "tr" : "tr.continued")
                    .element("td", finding.citation().title());
            out.element(
                    "td.clause",
                    method ? "Limit of the method" : finding.citation().clause());
            Marks.bar(finding, out.open("td.meter"));
            out.close().element("td.ratio", utilization == null ? "" : Digits.utilization(utilization));
            Marks.badge(finding, out.open("td.result"));
            out.close().close();
            if (!remarks.isEmpty()) {
                out.open("tr").open("td.remarks", "colspan", "5");
                remarks.forEach(remark -> Marks.message("div.reason", remark, out));
                out.close().close();
            }
            out.close();
        }
    }

    private List<String> remarks(Finding finding) {
        Waiver waiver = finding.waiver();
        return Stream.of(
                        Phrases.subject(finding),
                        finding.status() == Status.PASS ? "" : finding.message().in(units),
                        waiver == null ? "" : Phrases.waiver(waiver))
                .filter(remark -> !remark.isEmpty())
                .toList();
    }
}
