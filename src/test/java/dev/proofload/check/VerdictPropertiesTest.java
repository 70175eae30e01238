package dev.proofload.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.proofload.Fixtures;
import dev.proofload.analysis.Plot;
import dev.proofload.kinds.Kinds;
import dev.proofload.report.Report;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.ReportOptions;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Margin;
import dev.proofload.result.Status;
import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded properties that must hold for every kind. */
class VerdictPropertiesTest {
    private static final int TRIALS = 40;
    private static final double[] EXTREMES = {0, -1, 1e-300, 1e-150, 1e-30, 1e30, 1e150, 1e300};

    static Set<String> kinds() {
        return Kinds.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void siAndUsUnitsGiveTheSameFindings(String kind) {
        var random = new Random(kind.hashCode());
        List<Samples.Sample> samples = Samples.of(kind);
        assertThat(samples).isNotEmpty();
        // The samples as they are, many of which sit on a limit; then with their numbers moved.
        for (int i = 0; i < samples.size() + TRIALS; i++) {
            double share = i < samples.size() ? 0 : 0.3;
            Samples.Sample moved = Samples.rewrite(
                    samples.get(i % samples.size()),
                    (member, value) -> Samples.typed(
                            random.nextDouble() < share ? value * (0.7 + 0.6 * random.nextDouble()) : value,
                            member.measure(),
                            UnitSystem.SI));
            DesignResult si = moved.check();
            DesignResult us = Samples.rewrite(
                            moved, (member, value) -> Samples.typed(value, member.measure(), UnitSystem.US))
                    .check();
            assertThat(us.verdict()).as("%s", moved.element()).isEqualTo(si.verdict());
            List<Finding> expected = si.allFindings().toList();
            assertThat(us.allFindings()).zipSatisfy(expected, (one, other) -> {
                assertThat(one.rule() + one.status()).isEqualTo(other.rule() + other.status());
                if (other.utilization() != null) {
                    assertThat(one.utilization())
                            .isCloseTo(other.utilization(), within(1e-9 + 1e-7 * Math.abs(other.utilization())));
                }
            });
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void absurdNumbersNeverPassOnNothing(String kind) {
        var random = new Random(kind.hashCode());
        List<Samples.Sample> samples = Samples.of(kind);
        int checked = 0;
        for (int i = 0; i < 3 * TRIALS; i++) {
            Samples.Sample sample = Samples.rewrite(
                    samples.get(random.nextInt(samples.size())),
                    (member, value) -> Samples.typed(
                            random.nextInt(6) == 0 ? value * EXTREMES[random.nextInt(EXTREMES.length)] : value,
                            member.measure(),
                            UnitSystem.SI));
            for (ElementResult element : sample.check().elements()) {
                checked++;
                assertThat(element.values().values())
                        .allMatch(value -> !(value instanceof Quantity number) || Double.isFinite(number.value()));
                assertThat(element.verdict() != Verdict.PASS
                                || element.findings().stream()
                                        .anyMatch(finding -> finding.citation().mandatory()))
                        .isTrue();
                for (Finding finding : element.findings()) {
                    String message = finding.message().in(UnitSystem.US);
                    assertThat(finding.status() == Status.PASS ? message : "").doesNotContain("NaN");
                    if (finding.status() == Status.PASS && finding.margin() != null) {
                        assertThat(finding.margin().capacity().value())
                                .isFinite()
                                .isPositive();
                        assertThat(finding.margin().demand().value())
                                .isFinite()
                                .isLessThanOrEqualTo(finding.margin().capacity().value() * (1 + 1e-9));
                    }
                }
            }
        }
        assertThat(checked).isPositive();
    }

    @Test
    void noMarginHoldsOnNanInfinityOrNoCapacity() {
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (double number : odd) {
            assertThat(margin(number, 1).holds()).isFalse();
            assertThat(margin(1, number).holds()).isFalse();
            assertThat(margin(1, number).utilization()).isNull();
        }
        assertThat(margin(0, 0).holds()).isFalse();
        assertThat(margin(-2, -1).holds()).isFalse();
    }

    private static Margin margin(double demand, double capacity) {
        return new Margin(Quantity.of(demand, Measure.FORCE), Quantity.of(capacity, Measure.FORCE));
    }

    @Test
    void parallelEqualsSerial() throws IOException {
        var documents = new ArrayList<>(
                Samples.ALL.stream().map(Samples.Sample::document).toList());
        Collections.shuffle(documents, new Random(7));
        var together = new ArrayList<DesignResult>();
        try (var batch = new Batch<>(Fixtures.CHECKER::checkAll, 4, together::add)) {
            documents.forEach(batch);
            batch.finish();
        }
        assertThat(report(together))
                .isEqualTo(
                        report(documents.stream().map(Fixtures.CHECKER::check).toList()))
                .hasLineCount(documents.size());
    }

    /** With the working, which shows that every rule's can be put into words. */
    private static String report(List<DesignResult> results) throws IOException {
        var out = new ByteArrayOutputStream();
        Report report = ReportFormat.JSONL.open(out, ReportOptions.of(Fixtures.CHECKER, UnitSystem.SI, true, false));
        for (DesignResult result : results) {
            report.add(result);
        }
        report.finish(new Summary());
        return out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void everyPlotHasFinitePoints(String kind) {
        Stream<Plot> plots = Samples.of(kind).stream()
                .flatMap(sample -> sample.check().elements().get(0).background().plots().get().stream());
        assertThat(plots.flatMap(plot -> plot.curves().stream())
                        .flatMap(curve -> curve.points().stream())
                        .filter(point -> !Double.isFinite(point.x()) || !Double.isFinite(point.y())))
                .isEmpty();
    }
}
