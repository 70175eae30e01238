package dev.proofload.server.workbench.pages;

import dev.proofload.impact.Comparison;
import dev.proofload.report.html.WorkingHtml;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.server.workbench.DraftTrials;
import dev.proofload.units.Digits;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One design as a draft judges it: what differs, then its findings with their working, the worst first. */
public record TrialView(Comparison comparison, List<ChangeRow> changes, List<Line> findings, long more) {
    private static final int MOST_SHOWN = 100;

    /** A finding, and the element that it is on. */
    public record Line(String where, Finding finding) {
        public String utilization() {
            Double ratio = finding.utilization();
            return ratio == null ? "" : Digits.utilization(ratio);
        }

        public String message() {
            return finding.message().in(UnitSystem.SI);
        }

        public String working() {
            return WorkingHtml.of(finding.working().get(), UnitSystem.SI);
        }
    }

    static TrialView of(DraftTrials.Outcome outcome) {
        DesignResult result = outcome.result();
        var lines = new ArrayList<Line>();
        result.findings().forEach(finding -> lines.add(new Line("whole design", finding)));
        for (ElementResult element : result.elements()) {
            element.findings().forEach(finding -> lines.add(new Line(element.label(), finding)));
        }
        lines.sort(Comparator.<Line, Status>comparing(line -> line.finding.status())
                .thenComparingDouble(line -> line.finding.severity())
                .reversed());
        return new TrialView(
                outcome.comparison(),
                ChangeRow.of(outcome.comparison().changes().stream()
                        .limit(MOST_SHOWN)
                        .toList()),
                lines.stream().limit(MOST_SHOWN).toList(),
                Math.max(0, lines.size() - MOST_SHOWN));
    }
}
