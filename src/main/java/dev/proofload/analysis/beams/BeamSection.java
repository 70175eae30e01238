package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.StressState;
import dev.proofload.analysis.section.Axis;
import dev.proofload.analysis.section.Bending;
import dev.proofload.analysis.section.Outline;
import dev.proofload.analysis.section.Strip;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A section in bending about x, with the places where its stresses are rated.
 *
 * @param area absent for a custom section that does not give it
 * @param shearArea area over the shear-energy factor; absent if unknown
 */
record BeamSection(
        Section section,
        double secondMoment,
        @Nullable Double area,
        @Nullable Double shearArea,
        double depth,
        List<Place> places) {
    /** Stress per sagging moment, and shear stress per shear force. The first two places are the outer fibres. */
    record Place(double perMoment, double perShear) {
        StressState state(double moment, double shear) {
            return StressState.withShear(perMoment * moment, perShear * shear);
        }

        double vonMises(double moment, double shear) {
            return sqrt(pow(perMoment * moment, 2) + 3 * pow(perShear * shear, 2));
        }
    }

    static BeamSection of(Section section) {
        Bending bending = Bending.of(section, Axis.X);
        double inertia = known(bending.secondMoment());
        var places = new ArrayList<>(List.of(
                new Place(known(bending.below()) / inertia, 0), new Place(-known(bending.above()) / inertia, 0)));
        switch (section.shape()) {
            case CUSTOM -> places.add(new Place(0, orZero(Maybe.ratio(1.0, section.shearArea()))));
            case ROUND, TUBE, ELLIPSE -> {
                double k = section.holeRatio();
                places.add(new Place(0, pow(section.height(), 2) * (1 + k + k * k) / 12 / inertia));
            }
            default -> addShearPlaces(section, inertia, places);
        }
        double depth = section.shape() == Shape.CUSTOM ? 2 * known(bending.above()) : section.height();
        return new BeamSection(section, inertia, bending.area(), shearArea(section, bending.area()), depth, places);
    }

    /** VQ/(Ib) at the neutral axis and at each junction of flange and web, on the narrower side. */
    private static void addShearPlaces(Section section, double inertia, List<Place> places) {
        List<Strip> strips = Strip.of(section, Axis.X);
        double centroid = Objects.requireNonNull(Outline.of(section, Axis.X)).below();
        DoubleStream.concat(DoubleStream.of(centroid), strips.stream().skip(1).mapToDouble(Strip::from))
                .forEach(level -> {
                    double firstMoment = strips.stream()
                            .mapToDouble(strip -> strip.momentAbove(level, centroid))
                            .sum();
                    double width = strips.stream()
                            .filter(strip -> strip.from() <= level && level <= strip.to())
                            .mapToDouble(Strip::width)
                            .min()
                            .orElseThrow();
                    places.add(new Place((centroid - level) / inertia, firstMoment / (inertia * width)));
                });
    }

    /** The area that stores shear energy: A/C. These factors are for energy, not the ratios of peak stress. */
    static @Nullable Double shearArea(Section section, @Nullable Double area) {
        if (section.shearArea() != null) {
            return section.shearArea();
        }
        return switch (section.shape()) {
            case RECTANGLE, TRAPEZOID -> Maybe.ratio(area, 1.2);
            case ROUND, ELLIPSE -> Maybe.product(area, 0.9);
            case TUBE -> Maybe.ratio(area, 2.0);
            case I_SHAPE, TEE, CHANNEL -> section.height() * section.web();
            case BOX -> 2 * section.height() * section.web();
            default -> null;
        };
    }
}
