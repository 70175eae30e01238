package dev.proofload.report.html;

import dev.proofload.check.Installation;
import dev.proofload.report.Phrases;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.markup.Markup;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import dev.proofload.units.Digits;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The front page of a run that is not of exactly one design: its verdict, and a line for each design. */
public final class RunIndex {
    private static final Comparator<Finding> GOVERNING = Comparator.<Finding, Verdict>comparing(
                    finding -> Verdict.of(List.of(finding)))
            .thenComparing(finding -> finding.citation().mandatory())
            .thenComparingDouble(Finding::severity);

    private final Markup rows = new Markup();

    public static boolean neededFor(Summary summary) {
        return summary.designs() != 1;
    }

    public void add(DesignResult design, long position) {
        Finding governing = design.allFindings().max(GOVERNING).orElse(null);
        Double utilization = governing == null ? null : governing.utilization();
        rows.open("tr")
                .open("td")
                .open("a", "href", "#" + Outline.of(design, position).anchor());
        rows.element("b", Phrases.name(design)).close();
        rows.element("div.reason", Objects.toString(design.title(), "")).close();
        rows.element(
                "td",
                governing == null
                        ? Phrases.count(design.errors().size(), "input error")
                        : governing.citation().title());
        rows.open("td.meter");
        if (governing != null) {
            Marks.bar(governing, rows);
        }
        rows.close().element("td.ratio", utilization == null ? "" : Digits.utilization(utilization));
        Marks.badge(design.verdict(), rows.open("td.result"));
        if (Phrases.hasWaivers(design)) {
            rows.element("div.reason", "with waivers");
        }
        rows.close().close();
    }

    public String toHtml(Summary summary, ReportOptions options) {
        String verdicts = Stream.of(Verdict.values())
                .filter(verdict -> summary.designs(verdict) > 0)
                .map(verdict -> summary.designs(verdict) + " " + verdict.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        var out = new Markup().open("div.sheet.index");
        Calculation.masthead(
                "Design calculations",
                Phrases.count(summary.designs(), "design"),
                verdicts,
                summary.verdict(),
                summary.waived() > 0,
                out);
        out.open("table.particulars.record");
        Calculation.row("Rules digest", options.ruleSetDigest(), out);
        Calculation.row("Engine", "Proofload " + Installation.VERSION, out);
        out.close().open("table.summary").open("thead").open("tr");
        out.element("th", "Design").element("th", "Governing check");
        out.element("th.meter", "Utilization").element("th.ratio", "").element("th.result", "Verdict");
        return out.close().close().raw(rows.toString()).close().close().toString();
    }
}
