package dev.proofload.analysis.columns;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.NUMBER;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.Plot;
import dev.proofload.units.Slack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Buckling about one axis under a central load, after Budynas and Nisbett, Shigley's Mechanical Engineering Design, 9th
 * ed., 4-12 and 4-13. The end constant C enters once, with the real length.
 *
 * @param strength absent if unknown, and then so is the regime
 */
record Buckling(
        double area,
        double gyrationRadius,
        double length,
        double endConstant,
        double modulus,
        @Nullable Double strength) {
    double secondMoment() {
        return area * gyrationRadius * gyrationRadius;
    }

    double slenderness() {
        return length / gyrationRadius;
    }

    double effectiveSlenderness() {
        return slenderness() / sqrt(endConstant);
    }

    double eulerLoad() {
        return area * eulerStress(slenderness());
    }

    double eulerStress(double slenderness) {
        return endConstant * PI * PI * modulus / (slenderness * slenderness);
    }

    @Nullable
    Double limitingSlenderness() {
        return Maybe.map(strength, known -> sqrt(2 * PI * PI * endConstant * modulus / known));
    }

    ColumnValues.@Nullable Regime regime() {
        if (strength == null) {
            return null;
        }
        return Slack.above(slenderness(), known(limitingSlenderness()))
                ? ColumnValues.Regime.EULER
                : ColumnValues.Regime.JOHNSON;
    }

    @Nullable
    Double criticalLoad() {
        return strength == null ? null : area * criticalStress(slenderness());
    }

    /** The two curves meet, tangent, at half the strength. */
    double criticalStress(double slenderness) {
        return slenderness > known(limitingSlenderness())
                ? eulerStress(slenderness)
                : known(strength) - pow(known(strength) * slenderness / (2 * PI), 2) / (endConstant * modulus);
    }

    Plot plot(double load) {
        double limit = known(limitingSlenderness());
        double last = max(2 * limit, 1.2 * slenderness());
        return new Plot(
                "Column curve of the governing axis",
                new Plot.Axis("Slenderness L/k", NUMBER),
                new Plot.Axis("Load over area", STRESS),
                false,
                List.of(
                        Plot.Curve.of("Johnson, then Euler", Plot.Style.LINE, 0, last, this::criticalStress),
                        Plot.Curve.of("Euler alone", Plot.Style.DASHED, 0.68 * limit, limit, this::eulerStress)),
                List.of(
                        new Plot.Marker("Critical", slenderness(), criticalStress(slenderness())),
                        new Plot.Marker("Design", slenderness(), load / area)));
    }
}
