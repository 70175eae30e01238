package dev.proofload.analysis.welds;

import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static java.lang.Math.hypot;
import static java.lang.Math.max;

import dev.proofload.fields.Computed;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A place on the weld that can govern where normal and shear force have different strengths. */
public record WeldPoint(
        @Computed(is = FORCE_PER_LENGTH, about = "Normal to the section; tension positive")
        double normalForce,

        @Computed(is = FORCE_PER_LENGTH, about = "In the section")
        double shearForce) {

    /** Below the error of stepping round a circle. */
    private static final double NEGLIGIBLE = 1e-7;

    /**
     * An ellipse of interaction is linear in the squares of the two forces, so whatever its strengths are, it peaks on
     * the convex hull of those squares. Tension and compression each have their own.
     */
    static List<WeldPoint> candidates(List<WeldPoint> all) {
        var hull = new LinkedHashSet<WeldPoint>();
        for (List<WeldPoint> side : all.stream()
                .collect(Collectors.partitioningBy(point -> point.normalForce > 0))
                .values()) {
            if (!side.isEmpty()) {
                WeldPoint mostNormal = Collections.max(
                        side, Comparator.comparingDouble(WeldPoint::x).thenComparingDouble(WeldPoint::y));
                WeldPoint mostShear = Collections.max(
                        side, Comparator.comparingDouble(WeldPoint::y).thenComparingDouble(WeldPoint::x));
                hull.add(mostNormal);
                hull.add(mostShear);
                addBeyond(mostNormal, mostShear, side, NEGLIGIBLE * max(mostNormal.x(), mostShear.y()), hull);
            }
        }
        return List.copyOf(hull);
    }

    private static void addBeyond(
            WeldPoint from, WeldPoint to, List<WeldPoint> points, double tolerance, Set<WeldPoint> hull) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        ToDoubleFunction<WeldPoint> outward = point -> (point.x() - from.x()) * dy - (point.y() - from.y()) * dx;
        double least = tolerance * hypot(dx, dy);
        List<WeldPoint> beyond = points.stream()
                .filter(point -> outward.applyAsDouble(point) > least)
                .toList();
        if (!beyond.isEmpty()) {
            WeldPoint farthest = Collections.max(beyond, Comparator.comparingDouble(outward));
            hull.add(farthest);
            addBeyond(from, farthest, beyond, tolerance, hull);
            addBeyond(farthest, to, beyond, tolerance, hull);
        }
    }

    private double x() {
        return normalForce * normalForce;
    }

    private double y() {
        return shearForce * shearForce;
    }
}
