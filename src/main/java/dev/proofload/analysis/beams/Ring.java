package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.pow;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A closed ring under two opposite forces on a diameter, by Winkler's theory. */
@Kind(name = "ring", about = "Closed ring pulled or squeezed along a diameter", details = CurvedFlange.class)
public record Ring(
        @Inline Curvature curvature,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "Positive pulls it apart")
        double force,

        @Field(is = LENGTH, about = "Limit on the change of diameter") @Nullable
        Double deflectionLimit)
        implements Analysable<Ring.Values> {

    /** What the analysis of a ring gives. */
    public record Values(
            @Inline CurvedSection.Values geometry,

            @Computed(is = MOMENT, about = "Under the forces; positive opens the curve")
            double loadPointMoment,

            @Computed(is = MOMENT, about = "A quarter turn from them")
            double sideMoment,

            @Computed(is = STRESS, about = "Under the forces")
            double loadPointInnerStress,

            @Computed(is = STRESS, about = "Under the forces")
            double loadPointOuterStress,

            @Computed(is = STRESS, about = "A quarter turn from them")
            double sideInnerStress,

            @Computed(is = STRESS, about = "A quarter turn from them")
            double sideOuterStress,

            @Inline FibreStresses stresses,

            @Computed(is = LENGTH, about = "Along the forces")
            double diameterChange,

            @Computed(is = LENGTH, about = "Across them") double crossDiameterChange,

            @Computed(is = FORCE_PER_LENGTH, about = "Force over change of diameter")
            double springRate,

            @Computed(is = LENGTH, about = "From bending alone, as for a thin ring")
            double thinDiameterChange,

            @Computed(is = LENGTH, about = "From bending alone, as for a thin ring")
            double thinCrossDiameterChange) {}

    @Override
    public @Nullable Values analyse(Context context) {
        Material material = curvature.material();
        Double modulus = context.elasticModulus(material);
        if (modulus == null) {
            return null;
        }
        CurvedSection section = CurvedSection.of(curvature, context);
        double radius = section.radius();
        double epsilon = section.shift() / radius;
        double eta = section.area()
                * modulus
                / (known(BeamSection.shearArea(curvature.section(), section.area()))
                        * known(context.shearModulus(material)));
        double atLoad = -force * radius * (1 - epsilon) / PI;
        double atSide = atLoad + force * radius / 2;
        List<Double> stresses = List.of(
                section.innerStress(atLoad, 0),
                section.outerStress(atLoad, 0),
                section.innerStress(atSide, force / 2),
                section.outerStress(atSide, force / 2));
        double stretch = radius / (section.area() * modulus);
        double compliance = stretch * ((PI / 4 - 2 / PI) / epsilon - PI / 4 + 4 / PI - 2 * epsilon / PI + PI * eta / 4);
        double thin = force * pow(radius, 3) / (modulus * section.secondMoment());
        return new Values(
                section.values(),
                atLoad,
                atSide,
                stresses.get(0),
                stresses.get(1),
                stresses.get(2),
                stresses.get(3),
                FibreStresses.of(stresses, material, context),
                force * compliance,
                force * stretch * ((0.5 - 2 / PI) / epsilon - 0.5 + 4 / PI - 2 * epsilon / PI - eta / 2),
                1 / compliance,
                (PI / 4 - 2 / PI) * thin,
                (0.5 - 2 / PI) * thin);
    }
}
