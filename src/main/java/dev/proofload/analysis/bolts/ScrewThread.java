package dev.proofload.analysis.bolts;

import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.NUMBER;
import static java.lang.Math.PI;
import static java.lang.Math.pow;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.tables.Table;
import dev.proofload.text.Spelling;
import dev.proofload.units.Slack;
import dev.proofload.units.Unit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A metric or unified thread. */
record ScrewThread(double diameter, double pitch, boolean metric) {
    private static final Pattern METRIC = Pattern.compile("M(\\d{1,3}(?:\\.\\d+)?)(?: ?[X×] ?(\\d{1,2}(?:\\.\\d+)?))?");
    private static final Pattern UNIFIED = Pattern.compile("(.+?) ?(UNC|UNF)?");

    static ScrewThread of(String typed, Context context) {
        String name = typed.toUpperCase(Locale.ROOT);
        Matcher metric = METRIC.matcher(name);
        if (metric.matches() && metric.group(2) != null) {
            Unit millimetre = Unit.parse("mm");
            var thread = new ScrewThread(
                    millimetre.toSi(Double.parseDouble(metric.group(1))),
                    millimetre.toSi(Double.parseDouble(metric.group(2))),
                    true);
            if (thread.pitch == 0 || Slack.above(thread.pitch, thread.diameter / 4)) {
                throw new InvalidField(
                        "thread", "the pitch must be above 0 and at most a quarter of the diameter; correct it");
            }
            return thread;
        }
        Table coarse = context.table("bolt-design/metric-threads");
        Table unified = context.table("bolt-design/unified-threads");
        Matcher inch = UNIFIED.matcher(name.replace("\"", "").replaceFirst("^(\\d)-(\\d/)", "$1 $2"));
        return Stream.concat(
                        coarse.rows(name).stream()
                                .map(row -> new ScrewThread(
                                        row.number("diameter", LENGTH), row.number("pitch", LENGTH), true)),
                        (inch.matches() ? unified.rows(inch.group(1)) : List.<Table.Row>of())
                                .stream()
                                        .filter(row -> inch.group(2) == null
                                                || inch.group(2).equals(row.text("series")))
                                        .map(row -> new ScrewThread(
                                                row.number("diameter", LENGTH),
                                                Unit.parse("in").toSi(1 / row.number("threadsPerInch", NUMBER)),
                                                false)))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidField(
                                "thread",
                                "unknown thread " + Spelling.quote(typed)
                                        + "; write it like M12, M12x1.25, 1/2-13 or 5/8-18 UNF, with the series that goes with the pitch"));
    }

    /** At the mean of the pitch and minor diameters. */
    double stressArea() {
        return PI / 4 * pow(diameter - (metric ? 0.938194 : 0.9743) * pitch, 2);
    }

    /** The row of usual proportions for a bolt of this length. */
    Table.Row proportions(double length, Context context) {
        return context.table("bolt-design/proportions").rows(metric ? "metric" : "unified").stream()
                .filter(row -> Slack.atMost(
                        length, Objects.requireNonNullElse(row.optionalNumber("upToLength", LENGTH), length)))
                .findFirst()
                .orElseThrow();
    }
}
