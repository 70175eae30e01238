package dev.proofload.analysis.welds;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.LENGTH;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A group of welds as lines of unit throat, by the elastic method: Shigley and Mischke, Mechanical Engineering Design,
 * chapter 9, with unsymmetric bending added. No bearing between the parts is counted.
 *
 * @param radius of a circle, which has no lines
 */
record WeldGroup(
        List<Line> lines,
        double radius,
        double length,
        double centroidX,
        double centroidY,
        double ix,
        double iy,
        double ixy) {
    private static final int POINTS_ON_CIRCLE = 3600;

    /** A place on the weld, and the force per length there: along the weld, across it, and normal to its plane. */
    record Force(double x, double y, double along, double across, double normal) {
        double inPlane() {
            return sqrt(along * along + across * across);
        }

        double resultant() {
            return sqrt(along * along + across * across + normal * normal);
        }
    }

    static WeldGroup of(WeldPattern pattern) {
        List<Line> lines = pattern.lines();
        if (lines.isEmpty()) {
            double r = known(pattern.diameter()) / 2;
            return new WeldGroup(lines, r, 2 * PI * r, 0, 0, PI * pow(r, 3), PI * pow(r, 3), 0);
        }
        double length = lines.stream().mapToDouble(Line::length).sum();
        double x = lines.stream()
                        .mapToDouble(line -> line.length() * (line.x1() + line.x2()) / 2)
                        .sum()
                / length;
        double y = lines.stream()
                        .mapToDouble(line -> line.length() * (line.y1() + line.y2()) / 2)
                        .sum()
                / length;
        double ix = 0;
        double iy = 0;
        double ixy = 0;
        for (Line line : lines) {
            double u = (line.x1() + line.x2()) / 2 - x;
            double v = (line.y1() + line.y2()) / 2 - y;
            double dx = line.x2() - line.x1();
            double dy = line.y2() - line.y1();
            ix += line.length() * (v * v + dy * dy / 12);
            iy += line.length() * (u * u + dx * dx / 12);
            ixy += line.length() * (u * v + dx * dy / 12);
        }
        // What is left of a product that cancels is rounding.
        return new WeldGroup(lines, 0, length, x, y, ix, iy, abs(ixy) < 1e-14 * (ix + iy) ? 0 : ixy);
    }

    double polarMoment() {
        return ix + iy;
    }

    /** All of it lies on one straight line, so it cannot carry a moment about that line. */
    boolean collinear() {
        return ix * iy - ixy * ixy <= pow(Line.SAME_DIRECTION * polarMoment(), 2);
    }

    /** At both ends of every line, or all round a circle. The loads act at the centroid. */
    List<Force> forces(WeldLoads loads, int count) {
        double[] slopes = bendingSlopes(loads);
        var forces = new ArrayList<Force>();
        for (Line line : lines) {
            forces.add(force(line.x1(), line.y1(), line, loads, slopes, count));
            forces.add(force(line.x2(), line.y2(), line, loads, slopes, count));
        }
        for (int i = 0; lines.isEmpty() && i < POINTS_ON_CIRCLE; i++) {
            double x = cos(2 * PI * i / POINTS_ON_CIRCLE);
            double y = sin(2 * PI * i / POINTS_ON_CIRCLE);
            forces.add(force(radius * x, radius * y, new Line(0, 0, -y, x), loads, slopes, count));
        }
        return forces;
    }

    /** How the normal force per length grows along x and along y. */
    private double[] bendingSlopes(WeldLoads loads) {
        if (collinear()) {
            Line line = lines.get(0);
            double slope = -line.across(loads.momentX(), loads.momentY()) / polarMoment();
            return new double[] {slope * line.along(1, 0), slope * line.along(0, 1)};
        }
        double determinant = ix * iy - ixy * ixy;
        return new double[] {
            (-loads.momentY() * ix - loads.momentX() * ixy) / determinant,
            (loads.momentX() * iy + loads.momentY() * ixy) / determinant
        };
    }

    private Force force(double x, double y, Line direction, WeldLoads loads, double[] slopes, int count) {
        double u = x - centroidX;
        double v = y - centroidY;
        double qx = (loads.shearX() / length - loads.torque() * v / polarMoment()) / count;
        double qy = (loads.shearY() / length + loads.torque() * u / polarMoment()) / count;
        double qz = (loads.axialForce() / length + slopes[0] * u + slopes[1] * v) / count;
        return new Force(x, y, direction.along(qx, qy), direction.across(qx, qy), qz);
    }

    /** The shortest continuous weld. Lines whose ends meet form one run. */
    double shortestRun() {
        double shortest = length;
        var left = new ArrayList<>(lines);
        while (!left.isEmpty()) {
            var run = new ArrayList<>(List.of(left.remove(0)));
            for (int i = 0; i < run.size(); i++) {
                Line last = run.get(i);
                left.stream().filter(last::meets).forEach(run::add);
                left.removeIf(last::meets);
            }
            shortest = min(shortest, run.stream().mapToDouble(Line::length).sum());
        }
        return shortest;
    }

    boolean flanksPlate(double thickness) {
        return lines.stream().anyMatch(one -> lines.stream().anyMatch(other -> one.flanks(other, thickness)));
    }

    Plot plot(Force critical, WeldLoads.@Nullable LoadPoint loadPoint) {
        List<Plot.Curve> curves = lines.isEmpty()
                ? List.of(Plot.Curve.circle("", Plot.Style.THICK, 0, 0, radius))
                : lines.stream()
                        .map(line -> Plot.Curve.line("", Plot.Style.THICK, line.x1(), line.y1(), line.x2(), line.y2()))
                        .toList();
        var markers = new ArrayList<>(List.of(
                new Plot.Marker("Critical point", critical.x, critical.y),
                new Plot.Marker("Centroid", centroidX, centroidY)));
        if (loadPoint != null && (loadPoint.x() != null || loadPoint.y() != null)) {
            markers.add(new Plot.Marker(
                    "Load",
                    Objects.requireNonNullElse(loadPoint.x(), centroidX),
                    Objects.requireNonNullElse(loadPoint.y(), centroidY)));
        }
        return new Plot("Weld group", new Plot.Axis("x", LENGTH), new Plot.Axis("y", LENGTH), true, curves, markers);
    }
}
