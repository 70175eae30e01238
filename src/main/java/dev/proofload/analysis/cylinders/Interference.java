package dev.proofload.analysis.cylinders;

import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.analysis.Context;
import dev.proofload.tables.Table;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The least and the greatest interference, on the diameter. */
record Interference(double least, double most) {
    static final Pattern FIT = Pattern.compile("([A-Z]{1,2})(\\d{1,2}) ?/ ?([a-z]{1,2})(\\d{1,2})");

    /** Null for a fit that the table does not have. */
    static @Nullable Interference of(PressFit joint, Context context) {
        if (joint.fit() != null) {
            return ofFit(joint.fit(), joint.diameter(), context.table("din-7190/iso-286"));
        }
        double single = orZero(joint.diametralInterference()) + 2 * orZero(joint.radialInterference());
        return new Interference(
                Objects.requireNonNullElse(joint.minDiametralInterference(), single),
                Objects.requireNonNullElse(joint.maxDiametralInterference(), single));
    }

    private static @Nullable Interference ofFit(String fit, double diameter, Table table) {
        MatchResult parts = FIT.matcher(fit).results().findFirst().orElseThrow();
        List<String> columns = List.of("IT" + parts.group(2), parts.group(3), "IT" + parts.group(4));
        return table.rows().stream()
                .filter(row -> Slack.atMost(diameter, row.number("upTo", LENGTH)))
                .findFirst()
                .filter(row ->
                        parts.group(1).equals("H") && row.cells().keySet().containsAll(columns))
                .map(row -> new Interference(
                        row.number(columns.get(1), LENGTH) - row.number(columns.get(0), LENGTH),
                        row.number(columns.get(1), LENGTH) + row.number(columns.get(2), LENGTH)))
                .orElse(null);
    }
}
