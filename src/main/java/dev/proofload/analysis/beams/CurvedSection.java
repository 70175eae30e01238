package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.LENGTH;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.analysis.section.Axis;
import dev.proofload.analysis.section.Outline;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import dev.proofload.fields.Computed;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A section under Winkler's theory. A positive moment opens the curve.
 *
 * @param inner from the centroid to the inner fibre
 * @param shift from the centroid inward to the neutral axis
 */
record CurvedSection(
        double area, double secondMoment, double inner, double outer, double radius, double shift, double widest) {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(32, 0, 1);

    /** What a curved beam and a ring both report. */
    public record Values(
            @Computed(is = AREA, about = "A") double area,

            @Computed(is = LENGTH, about = "To the inner fibre")
            double innerRadius,

            @Computed(is = LENGTH, about = "To the centroid")
            double centroidRadius,

            @Computed(is = LENGTH, about = "To the outer fibre")
            double outerRadius,

            @Computed(is = LENGTH, about = "From the centroid inward to the neutral axis")
            double neutralShift,

            @Computed(is = LENGTH, about = "To the neutral axis")
            double neutralRadius,

            @Computed(about = "Bending stress at the inner fibre over that of a straight beam")
            double innerFactor,

            @Computed(about = "The same at the outer fibre") double outerFactor) {}

    /** A layer whose width changes linearly, between two distances from the inner fibre. */
    private record Layer(double from, double to, double firstWidth, double lastWidth) {
        double integrate(DoubleUnaryOperator function) {
            return CurvedSection.integrate(
                    y -> function.applyAsDouble(y) * (firstWidth + (lastWidth - firstWidth) * (y - from) / (to - from)),
                    from,
                    to);
        }
    }

    static double integrate(DoubleUnaryOperator function, double from, double to) {
        return (to - from) * GAUSS.integrate(share -> function.applyAsDouble(from + share * (to - from)));
    }

    /** Also hands the rules its flanges. */
    static CurvedSection of(Curvature curvature, Context context) {
        Section section = curvature.section();
        double depth = section.height();
        if (section.shape() == Shape.ROUND || section.shape() == Shape.ELLIPSE) {
            Outline outline = Objects.requireNonNull(Outline.of(section, Axis.X));
            double c = depth / 2;
            double radius = radius(curvature, c);
            return new CurvedSection(
                    outline.area(),
                    outline.secondMoment(),
                    c,
                    c,
                    radius,
                    c * c / (2 * (radius + sqrt(radius * radius - c * c))),
                    section.breadth());
        }
        List<Layer> layers = layers(section);
        double area = sum(layers, y -> 1);
        double inner = sum(layers, y -> y) / area;
        double radius = radius(curvature, inner);
        // The usual R - A/integral(dA/r) cancels at slight curvature; this form does not.
        double m = sum(layers, y -> pow(y - inner, 2) / (radius + y - inner)) / (radius * area);
        for (int i = 0; layers.size() > 1 && i < layers.size(); i += 2) {
            Layer flange = layers.get(i);
            context.detail(new CurvedFlange(
                    flange.firstWidth,
                    flange.to - flange.from,
                    radius - inner + (flange.from + flange.to) / 2,
                    layers.get(1).firstWidth));
        }
        double widest = layers.stream()
                .mapToDouble(layer -> max(layer.firstWidth, layer.lastWidth))
                .max()
                .orElseThrow();
        return new CurvedSection(
                area, sum(layers, y -> pow(y - inner, 2)), inner, depth - inner, radius, radius * m / (1 + m), widest);
    }

    private static double radius(Curvature curvature, double inner) {
        double radius = Objects.requireNonNullElse(curvature.centroidRadius(), orZero(curvature.innerRadius()) + inner);
        if (curvature.centroidRadius() != null && Slack.atMost(radius, inner)) {
            throw new InvalidField(
                    "centroidRadius", "the section would reach the centre of curvature; enlarge the radius");
        }
        return radius;
    }

    private static double sum(List<Layer> layers, DoubleUnaryOperator function) {
        return layers.stream().mapToDouble(layer -> layer.integrate(function)).sum();
    }

    private static List<Layer> layers(Section section) {
        double depth = section.height();
        if (section.shape() == Shape.TRAPEZOID) {
            return List.of(new Layer(0, depth, known(section.innerWidth()), known(section.outerWidth())));
        }
        double width = section.breadth();
        if (section.shape() == Shape.RECTANGLE) {
            return List.of(new Layer(0, depth, width, width));
        }
        double web = section.web() * (section.shape() == Shape.BOX ? 2 : 1);
        var innerFlange = new Layer(0, section.flange(), width, width);
        if (section.shape() == Shape.TEE) {
            return List.of(innerFlange, new Layer(section.flange(), depth, web, web));
        }
        double webEnd = depth - Objects.requireNonNullElse(section.outerFlangeThickness(), section.flange());
        double outerWidth = Objects.requireNonNullElse(section.outerFlangeWidth(), width);
        return List.of(
                innerFlange,
                new Layer(section.flange(), webEnd, web, web),
                new Layer(webEnd, depth, outerWidth, outerWidth));
    }

    double innerStress(double moment, double force) {
        return force / area + moment * (inner - shift) / (area * shift * (radius - inner));
    }

    double outerStress(double moment, double force) {
        return force / area - moment * (outer + shift) / (area * shift * (radius + outer));
    }

    Values values() {
        return new Values(
                area,
                radius - inner,
                radius,
                radius + outer,
                shift,
                radius - shift,
                innerStress(1, 0) * secondMoment / inner,
                -outerStress(1, 0) * secondMoment / outer);
    }
}
