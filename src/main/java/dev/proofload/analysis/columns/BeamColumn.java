package dev.proofload.analysis.columns;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Search;
import dev.proofload.units.Slack;

/**
 * The secant formula with cross-bending (Kutz, Mechanical Engineers' Handbook, eqs. 10.92 and 10.93), with every load
 * multiplied by a factor f. The cross-bending term lies a little above the exact solution.
 *
 * @param pressed from the centroid to the fibre that bending compresses
 * @param stretched from the centroid to the opposite fibre
 * @param crossMoment first-order, like {@code crossDeflection}
 */
record BeamColumn(
        Buckling axis,
        double load,
        double eccentricity,
        double crossMoment,
        double crossDeflection,
        double pressed,
        double stretched) {
    /** The stresses have no bound at the Euler load, so a search ends just short of it. */
    private static final double JUST_SHORT = 1 - 1e-13;

    boolean stable() {
        return Slack.below(load, axis.eulerLoad());
    }

    private double secant(double f) {
        return 1 / cos(PI / 2 * sqrt(f * load / axis.eulerLoad()));
    }

    double moment(double f) {
        return f * crossMoment + f * load * (eccentricity + f * crossDeflection) * secant(f);
    }

    double compression(double f) {
        return f * load / axis.area() + moment(f) * pressed / axis.secondMoment();
    }

    double tension(double f) {
        return max(0, moment(f) * stretched / axis.secondMoment() - f * load / axis.area());
    }

    double deflection() {
        return eccentricity * (secant(1) - 1) + crossDeflection / (1 - load / axis.eulerLoad());
    }

    double firstOrderStress() {
        return load / axis.area() + (load * eccentricity + crossMoment) * pressed / axis.secondMoment();
    }

    /** The axial load at which a fibre reaches its limit, or else the Euler load. */
    double loadAt(double compressionLimit, double tensionLimit) {
        return load
                * Search.root(
                        f -> max(compression(f) / compressionLimit, tension(f) / tensionLimit) - 1,
                        0,
                        JUST_SHORT * axis.eulerLoad() / load);
    }
}
