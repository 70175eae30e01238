package dev.proofload.result;

import dev.proofload.analysis.Plot;
import dev.proofload.text.Node;
import dev.proofload.units.Datum;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The result for one element in one load case.
 *
 * @param defaults the defaults that were used
 * @param values what the analysis computed and rules derived
 */
public record ElementResult(
        String id,
        String kind,
        @Nullable String loadCase,
        Map<String, Datum> defaults,
        Map<String, Datum> values,
        List<Finding> findings,
        Background background) {

    private static final Comparator<Finding> GOVERNING = Comparator.<Finding, Verdict>comparing(
                    finding -> Verdict.of(List.of(finding)))
            .thenComparing(finding -> finding.citation().mandatory())
            .thenComparingDouble(Finding::severity);

    /**
     * What a calculation report shows besides the findings.
     *
     * @param input the fields as typed, with the element's place in its file
     * @param materials the properties of each material, by the field that gave it
     */
    public record Background(
            Node.Mapping input,
            Supplier<Map<String, Map<String, Datum>>> materials,
            List<Derivation> derivations,
            Supplier<List<Plot>> plots) {}

    public Verdict verdict() {
        return Verdict.of(findings);
    }

    /** The finding that decides the verdict or, where all pass, the mandatory one nearest its limit. */
    public Finding governing() {
        return Collections.max(findings, GOVERNING);
    }

    /** The id, with the load case if there is one. */
    public String label() {
        return loadCase == null ? id : id + " [" + loadCase + "]";
    }

    public ElementResult withFindings(List<Finding> changed) {
        return new ElementResult(id, kind, loadCase, defaults, values, changed, background);
    }
}
