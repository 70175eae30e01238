package dev.proofload.server.web.results;

import dev.proofload.report.html.WorkingHtml;
import dev.proofload.report.markup.Typography;
import dev.proofload.report.plot.PlotSvg;
import dev.proofload.result.Citation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.units.Datum;
import dev.proofload.units.UnitSystem;
import io.quarkus.qute.RawString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One element in one load case, ready for a page. Working and plots are made only if the page asks for them. */
public record ElementView(ElementResult result, DesignResult design, UnitSystem units) {
    /** The one that decides the design's verdict comes first. */
    static final Comparator<ElementResult> WORST_FIRST = Comparator.comparing(ElementResult::verdict)
            .thenComparingDouble(
                    element -> Objects.requireNonNullElse(element.governing().utilization(), -1.0))
            .reversed();

    /** Named values under a heading. */
    public record Values(String heading, Map<String, String> byName) {}

    /** How a rule worked out values that findings rest on. */
    public record Derived(String title, Citation citation, RawString working) {}

    public boolean waived() {
        return result.findings().stream().anyMatch(finding -> finding.waiver() != null);
    }

    public RawString meter() {
        return Meter.of(result.governing().utilization(), result.verdict());
    }

    public List<FindingView> findings() {
        return FindingView.of(result, design, units);
    }

    public List<RawString> plots() {
        return result.background().plots().get().stream()
                .map(plot -> new RawString(PlotSvg.of(plot, units)))
                .toList();
    }

    public List<Derived> derivations() {
        return result.background().derivations().stream()
                .map(derivation -> new Derived(
                        (derivation.part().isEmpty() ? "" : derivation.part() + ": ")
                                + derivation.citation().title(),
                        derivation.citation(),
                        new RawString(WorkingHtml.of(derivation.working().get(), units))))
                .toList();
    }

    public List<Values> values() {
        var all = new ArrayList<Values>();
        all.add(new Values(
                "Inputs, as typed",
                Typed.fields(result.background().input().without(List.of("id", "kind", "loadCases")))));
        result.background()
                .materials()
                .get()
                .forEach((field, properties) -> all.add(values("Values of " + field, properties)));
        all.add(values("Defaults used", result.defaults()));
        all.add(values("Computed values", result.values()));
        return all.stream().filter(values -> !values.byName().isEmpty()).toList();
    }

    private Values values(String heading, Map<String, Datum> data) {
        var byName = new LinkedHashMap<String, String>();
        data.forEach((name, datum) -> byName.put(name, Typography.datum(datum, units)));
        return new Values(heading, byName);
    }
}
