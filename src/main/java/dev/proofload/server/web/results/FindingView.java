package dev.proofload.server.web.results;

import dev.proofload.report.Phrases;
import dev.proofload.report.html.WorkingHtml;
import dev.proofload.report.markup.Typography;
import dev.proofload.result.Citation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Margin;
import dev.proofload.result.Status;
import dev.proofload.result.Verdict;
import dev.proofload.result.Waiver;
import dev.proofload.rules.source.Pack;
import dev.proofload.server.web.Display;
import dev.proofload.units.Digits;
import dev.proofload.units.UnitSystem;
import io.quarkus.qute.RawString;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding, ready for a page.
 *
 * @param owner absent for a design's own finding
 */
public record FindingView(Finding finding, @Nullable ElementResult owner, DesignResult design, UnitSystem units) {
    private static final int MOST_NAMED = 6;

    /** What blocks the verdict comes first, then what is waived or warned of, then the passes nearest their limit. */
    private static final Comparator<Finding> WORST_FIRST = Comparator.<Finding, Verdict>comparing(
                    finding -> Verdict.of(List.of(finding)))
            .thenComparing(Finding::status)
            .thenComparing(finding -> finding.citation().mandatory())
            .thenComparingDouble(Finding::severity)
            .reversed();

    static List<FindingView> of(@Nullable ElementResult owner, DesignResult design, UnitSystem units) {
        return (owner == null ? design.findings() : owner.findings())
                .stream()
                        .sorted(WORST_FIRST)
                        .map(finding -> new FindingView(finding, owner, design, units))
                        .toList();
    }

    public Status status() {
        return finding.status();
    }

    public boolean passes() {
        return finding.status() == Status.PASS;
    }

    /** It stands between the design and a PASS. */
    public boolean blocks() {
        return Verdict.of(List.of(finding)) != Verdict.PASS;
    }

    public String clause() {
        Citation citation = finding.citation();
        return citation.pack().equals(Pack.METHOD) ? "Limit of the method" : citation.clause();
    }

    public String edition() {
        return Phrases.edition(design, finding.citation());
    }

    public String subject() {
        return subjectOf(finding);
    }

    /** The first few elements of a design's own finding, which may concern them all. */
    public static String subjectOf(Finding finding) {
        Finding.Subject subject = finding.subject();
        if (subject == null || subject.elements().size() <= MOST_NAMED) {
            return Phrases.subject(finding);
        }
        return String.join(", ", subject.elements().subList(0, MOST_NAMED)) + " and "
                + Display.grouped(subject.elements().size() - MOST_NAMED) + " more"
                + (subject.loadCase() == null ? "" : " [" + subject.loadCase() + "]");
    }

    public String message() {
        return finding.message().in(units);
    }

    public RawString meter() {
        return Meter.of(finding.utilization(), finding.status());
    }

    /** Demand over capacity; empty where their ratio means nothing. */
    public String ratio() {
        Margin margin = finding.margin();
        Double utilization = finding.utilization();
        return margin == null || utilization == null
                ? ""
                : Typography.datum(margin.demand(), units) + " / " + Typography.datum(margin.capacity(), units) + " = "
                        + Digits.utilization(utilization);
    }

    public RawString working() {
        return new RawString(WorkingHtml.of(finding.working().get(), units));
    }

    public String waiver() {
        Waiver waiver = finding.waiver();
        return waiver == null ? "" : Phrases.waiver(waiver);
    }

    /** The element by which a waiver names this finding. */
    public @Nullable String element() {
        Finding.Subject subject = finding.subject();
        if (owner != null) {
            return owner.id();
        }
        return subject == null ? null : subject.elements().stream().findFirst().orElse(null);
    }

    public @Nullable String loadCase() {
        Finding.Subject subject = finding.subject();
        if (owner != null) {
            return owner.loadCase();
        }
        return subject == null ? null : subject.loadCase();
    }

    /** The least ceiling, in hundredths, that a waiver needs; empty for a finding without a utilization. */
    public String ceiling() {
        Double utilization = finding.utilization();
        return utilization == null
                ? ""
                : BigDecimal.valueOf(utilization)
                        .setScale(2, RoundingMode.CEILING)
                        .toPlainString();
    }
}
