package dev.proofload.analysis.strength;

import static dev.proofload.units.Measure.NUMBER;

import dev.proofload.tables.Table;
import dev.proofload.units.Slack;
import java.util.List;
import org.hipparchus.analysis.interpolation.BilinearInterpolatingFunction;

/** Geometry factors of a cracked cylinder: a row for each ratio of inner radius to wall, a column for each depth. */
final class CrackTable {
    private final double[] radii;
    private final double[] depths;
    private final BilinearInterpolatingFunction factors;

    CrackTable(List<Table.Row> rows) {
        List<String> columns = rows.get(0).columns().keySet().stream()
                .filter(name -> Character.isDigit(name.charAt(0)))
                .toList();
        radii = rows.stream()
                .mapToDouble(row -> row.number("radiusRatio", NUMBER))
                .toArray();
        depths = columns.stream().mapToDouble(Double::parseDouble).toArray();
        factors = new BilinearInterpolatingFunction(
                radii,
                depths,
                rows.stream()
                        .map(row -> columns.stream()
                                .mapToDouble(column -> row.number(column, NUMBER))
                                .toArray())
                        .toArray(double[][]::new));
    }

    boolean covers(double radiusRatio) {
        return Slack.within(radiusRatio, radii[0], radii[radii.length - 1]);
    }

    double deepest() {
        return depths[depths.length - 1];
    }

    double factor(double radiusRatio, double depth) {
        return factors.value(radiusRatio, depth);
    }
}
