package dev.proofload.analysis;

import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.proofload.units.Slack;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;

/** Roots and maxima of functions of one variable. Past its bound on evaluations a search throws, so is INCOMPLETE. */
public final class Search {
    private static final int MOST_EVALUATIONS = 500;

    /** Well inside the slack of a comparison. */
    private static final double ROOT_ACCURACY = 1e-14;

    /** Of the place; the value at a smooth peak is then good to its square. */
    private static final double PEAK_ACCURACY = 1e-7;

    private Search() {}

    /** A place and the function's value there. */
    public record Peak(double place, double value) {}

    /** Where a rising function crosses zero; the nearer end if it does not. */
    public static double root(DoubleUnaryOperator rising, double from, double to) {
        if (rising.applyAsDouble(from) >= 0) {
            return from;
        }
        if (rising.applyAsDouble(to) <= 0) {
            return to;
        }
        return new BrentSolver(ROOT_ACCURACY, Double.MIN_NORMAL, 0)
                .solve(MOST_EVALUATIONS, rising::applyAsDouble, from, to);
    }

    /** The greatest value on an interval, ends included: a scan, then each local peak refined. The first of equals wins. */
    public static Peak peak(DoubleUnaryOperator function, double from, double to, int steps) {
        double step = (to - from) / steps;
        double[] values = new double[steps + 1];
        Arrays.setAll(values, i -> function.applyAsDouble(i == steps ? to : from + i * step));
        var best = new Peak(from, values[0]);
        for (int i = 0; i <= steps; i++) {
            if (Double.isNaN(values[i])) {
                return new Peak(from + i * step, Double.NaN);
            }
            boolean rises = i == 0 || Slack.above(values[i], values[i - 1]);
            if (rises && (i == steps || !Slack.above(values[i + 1], values[i]))) {
                var sampled = new Peak(from + i * step, values[i]);
                Peak refined = refine(function, from + max(0, i - 1) * step, from + min(steps, i + 1) * step);
                best = higher(best, refined.value > sampled.value ? refined : sampled);
            }
        }
        return best;
    }

    /** The first, unless the second is higher by more than rounding. */
    public static Peak higher(Peak first, Peak second) {
        return Double.isNaN(second.value) || Slack.above(second.value, first.value) ? second : first;
    }

    private static Peak refine(DoubleUnaryOperator function, double from, double to) {
        var found = new BrentOptimizer(PEAK_ACCURACY, PEAK_ACCURACY)
                .optimize(
                        new MaxEval(MOST_EVALUATIONS),
                        new UnivariateObjectiveFunction(share -> function.applyAsDouble(from + share * (to - from))),
                        GoalType.MAXIMIZE,
                        new SearchInterval(0, 1));
        return new Peak(from + found.getPoint() * (to - from), found.getValue());
    }
}
