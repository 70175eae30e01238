package dev.proofload.analysis.plates;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import dev.proofload.units.Slack;
import org.jspecify.annotations.Nullable;

/** The curvatures of two bodies. Near the point of contact their gap is A*x^2 + B*y^2, with A no larger than B. */
record Gap(double first, double firstCross, double second, double secondCross, double angle) {
    static Gap of(Contact contact) {
        if (contact.geometry() == Contact.Geometry.GENERAL) {
            return new Gap(
                    curvature(contact.radius()),
                    curvature(contact.crossRadius()),
                    curvature(contact.matingRadius()),
                    curvature(contact.matingCrossRadius()),
                    contact.angle());
        }
        double one = 2 * curvature(contact.diameter());
        double other = 2 * curvature(contact.matingDiameter());
        return contact.geometry() == Contact.Geometry.SPHERES
                ? new Gap(one, one, other, other, 0)
                : new Gap(one, 0, other, 0, 0);
    }

    private static double curvature(@Nullable Double radius) {
        return radius == null ? 0 : 1 / radius;
    }

    private double sum() {
        return (first + firstCross + second + secondCross) / 2;
    }

    private double along() {
        return first - firstCross + (second - secondCross) * cos(2 * angle);
    }

    private double across() {
        return (second - secondCross) * sin(2 * angle);
    }

    /** A. */
    double lesser() {
        return (sum() - hypot(along(), across()) / 2) / 2;
    }

    /** B. */
    double greater() {
        return sum() - lesser();
    }

    boolean closes() {
        return greater() > Slack.RELATIVE * (abs(first) + abs(second));
    }

    boolean isLine() {
        return lesser() <= Slack.RELATIVE * greater();
    }

    /** The largest semi-axis times either body's curvature along it. Hertz's theory needs it small. */
    double sizeRatio(double major, double minor) {
        double minorAxis = Math.atan2(across(), along()) / 2;
        return max(minor * sharpest(minorAxis), major * sharpest(minorAxis + PI / 2));
    }

    private double sharpest(double direction) {
        return max(
                abs(first * pow(cos(direction), 2) + firstCross * pow(sin(direction), 2)),
                abs(second * pow(cos(direction - angle), 2) + secondCross * pow(sin(direction - angle), 2)));
    }
}
