package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.abs;
import static java.lang.Math.pow;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.design.Shape;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A curved beam loaded in its plane: one section of it, or a cantilevered arc. */
@Kind(
        name = "curved-beam",
        about = "Hook, C-frame or curved cantilever, by Winkler's theory",
        details = CurvedFlange.class)
public record CurvedBeam(
        @Inline Curvature curvature,

        @Field(
                is = MOMENT,
                range = ANY,
                orElse = "0",
                about = "At one section, about its centroid; positive opens the curve")
        double bendingMoment,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "At that section's centroid; tension positive")
        double axialForce,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "The pull on a hook or C-frame")
        double force,

        @Field(
                is = LENGTH,
                range = ANY,
                orElse = "0",
                about = "How far that pull's line lies beyond the centre of curvature")
        double loadOffset,

        @Field(
                is = ANGLE,
                range = "(0, 360 deg]",
                about = "Of a cantilevered arc, from its loaded end to where it is built in")
        @Nullable
        Double arcAngle,

        @Field(
                is = LENGTH,
                range = NOT_NEGATIVE,
                orElse = "0",
                about = "Of a straight leg from the arc's end to the loaded tip")
        double legLength,

        @Field(orElse = "tangent", about = "Of that leg") LegDirection legDirection,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "At the tip, outward along the radius of the arc's end")
        double radialForce,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "At the tip, along the tangent away from the arc")
        double tangentialForce,

        @Field(is = LENGTH, about = "Limit on the tip's deflection") @Nullable
        Double deflectionLimit)
        implements Analysable<CurvedBeam.Values>, Validated {

    /** Which way a leg leaves the arc. */
    public enum LegDirection {
        TANGENT,
        RADIAL
    }

    /** What the analysis of a curved beam gives. */
    public record Values(
            @Inline CurvedSection.Values geometry,

            @Computed(about = "Wilson and Quereau's estimate of the inner factor; for information")
            double wilsonQuereauFactor,

            @Computed(is = MOMENT, about = "On an arc, at its largest magnitude")
            double sectionMoment,

            @Computed(is = STRESS, about = "At the inner fibre; on an arc, at its largest magnitude")
            double innerStress,

            @Computed(is = STRESS, about = "The same at the outer fibre")
            double outerStress,

            @Inline FibreStresses stresses,
            @Inline Arc.@Nullable Deflections deflections) {}

    @Override
    public void validate(Faults faults) {
        if (arcAngle == null) {
            faults.forbid(
                    "without `arcAngle`",
                    "legLength",
                    "legDirection",
                    "radialForce",
                    "tangentialForce",
                    "deflectionLimit");
        } else {
            faults.forbid(
                    "with `arcAngle`, which takes its loads at the tip",
                    "bendingMoment",
                    "axialForce",
                    "force",
                    "loadOffset");
        }
    }

    @Override
    public @Nullable Values analyse(Context context) {
        Material material = curvature.material();
        if (arcAngle != null && material.elasticModulus() == null) {
            return null;
        }
        CurvedSection section = CurvedSection.of(curvature, context);
        Arc arc = arcAngle == null ? null : new Arc(this, section, arcAngle);
        List<Arc.Forces> forces = arc == null
                ? List.of(
                        new Arc.Forces(bendingMoment + force * (section.radius() + loadOffset), axialForce + force, 0))
                : arc.criticalSections();
        List<Double> inner = forces.stream()
                .map(at -> section.innerStress(at.moment(), at.axial()))
                .toList();
        List<Double> outer = forces.stream()
                .map(at -> section.outerStress(at.moment(), at.axial()))
                .toList();
        List<Double> all = Stream.of(inner, outer, arc == null ? List.<Double>of() : arc.legStresses())
                .flatMap(List::stream)
                .toList();
        Shape shape = curvature.section().shape();
        double beta = shape == Shape.ROUND || shape == Shape.ELLIPSE ? 1.05 : 0.5;
        return new Values(
                section.values(),
                1
                        + beta
                                * section.secondMoment()
                                / (section.widest() * pow(section.inner(), 2))
                                * (1 / (section.radius() - section.inner()) + 1 / section.radius()),
                largest(forces.stream().map(Arc.Forces::moment).toList()),
                largest(inner),
                largest(outer),
                FibreStresses.of(all, material, context),
                arc == null
                        ? null
                        : arc.deflections(
                                known(context.elasticModulus(material)), known(context.shearModulus(material))));
    }

    /** By magnitude; the first of equals. */
    private static double largest(List<Double> values) {
        return values.stream()
                .reduce((first, second) -> Slack.above(abs(second), abs(first)) ? second : first)
                .orElseThrow();
    }
}
