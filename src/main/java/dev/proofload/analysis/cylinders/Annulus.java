package dev.proofload.analysis.cylinders;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.pow;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.analysis.Plot;
import dev.proofload.analysis.StressState;
import dev.proofload.design.Material;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A ring between two radii; solid if the inner one is 0. */
record Annulus(double inner, double outer) {
    /** Up to this ratio of radii, p*r/t is no less than the exact von Mises stress of a closed tube. */
    private static final double THIN = 1.101;

    /** The stresses at one radius. */
    record Stress(double hoop, double radial, double axial) {
        Stress plus(Stress other) {
            return new Stress(hoop + other.hoop, radial + other.radial, axial + other.axial);
        }

        Stress withAxial(double stress) {
            return new Stress(hoop, radial, stress);
        }

        StressState state() {
            return StressState.principal(hoop, radial, axial);
        }

        /** Hoop strain times E. */
        double strain(double poisson) {
            return hoop - poisson * (radial + axial);
        }

        @Nullable
        Double growth(double radius, Material material, Context context) {
            return material.elasticModulus() == null
                    ? null
                    : radius * strain(known(context.poissonRatio(material))) / known(context.elasticModulus(material));
        }
    }

    /** The stresses as a function of radius. */
    interface Profile {
        Stress at(double radius);
    }

    WallType wall() {
        if (inner == 0) {
            return WallType.SOLID;
        }
        return Slack.atMost(outer / inner, THIN) ? WallType.THIN : WallType.THICK;
    }

    /** Lame's solution, with no axial stress. */
    Profile pressed(double inside, double outside) {
        double mean = meanStress(inside, outside);
        double b = (inside - outside) * pow(inner * outer, 2) / (outer * outer - inner * inner);
        return radius -> {
            double swing = inner == 0 ? 0 : b / (radius * radius);
            // At a surface the radial stress is the pressure there, exactly.
            return new Stress(
                    mean + swing,
                    radius == outer ? -outside : radius == inner && inner > 0 ? -inside : mean - swing,
                    0);
        };
    }

    /** Lame's A: half the sum of hoop and radial stress, and the axial stress between closed ends. */
    double meanStress(double inside, double outside) {
        return (inside * inner * inner - outside * outer * outer) / (outer * outer - inner * inner);
    }

    /** A free disk in plane stress. The inertia is density times the square of the speed. */
    Profile spinning(double inertia, double poisson) {
        return radius -> {
            double hole = inner == 0 ? 0 : pow(inner * outer / radius, 2);
            double both = inner * inner + outer * outer;
            return new Stress(
                    inertia / 8 * ((3 + poisson) * (both + hole) - (1 + 3 * poisson) * radius * radius),
                    inertia / 8 * (3 + poisson) * (both - hole - radius * radius),
                    0);
        };
    }

    /** (b^2 + a^2)/(b^2 - a^2): hoop stress over pressure at the surface that is pressed. */
    double lameFactor() {
        return (outer * outer + inner * inner) / (outer * outer - inner * inner);
    }

    /** The points at which a part is rated: its inner surface or centre, and its outer surface, in each state. */
    List<StressState> surfaces(List<Profile> states) {
        return states.stream()
                .flatMap(state ->
                        Stream.of(state.at(inner).state(), state.at(outer).state()))
                .toList();
    }

    /** Hoop and radial stress through the wall. */
    List<Plot.Curve> curves(Profile profile) {
        return List.of(
                Plot.Curve.of("Hoop", Plot.Style.LINE, inner, outer, radius -> profile.at(radius).hoop),
                Plot.Curve.of("Radial", Plot.Style.DASHED, inner, outer, radius -> profile.at(radius).radial));
    }

    static Plot plot(List<Plot.Curve> curves) {
        return new Plot(
                "Stress through the wall",
                new Plot.Axis("Radius", LENGTH),
                new Plot.Axis("Stress", STRESS),
                false,
                curves,
                List.of());
    }

    /** Null without a probe. */
    @Nullable
    Probe probe(@Nullable Double diameter, Profile profile) {
        if (diameter == null) {
            return null;
        }
        if (!Slack.within(diameter / 2, inner, outer)) {
            throw new InvalidField("probeDiameter", "it is outside the material; correct it");
        }
        return new Probe(profile.at(diameter / 2).hoop, profile.at(diameter / 2).radial);
    }
}
