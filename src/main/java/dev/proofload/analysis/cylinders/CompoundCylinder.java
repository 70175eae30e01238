package dev.proofload.analysis.cylinders;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two tubes shrunk together, with open ends. No field is called plain interference: mistaking its sort doubles it. */
@Kind(name = "compound-cylinder", about = "Two tubes shrunk together, under internal pressure")
@Alternatives(
        value = {"radialInterference", "diametralInterference", "contactPressure"},
        required = true)
public record CompoundCylinder(
        @Field(about = "Of both tubes, unless each has its own") @Nullable
        Material material,

        @Field(computedDefault = "material", about = "Of the inner tube") @Nullable
        Material innerMaterial,

        @Field(computedDefault = "material", about = "Of the outer tube") @Nullable
        Material outerMaterial,

        @Field(is = LENGTH, about = "Of the bore") double insideDiameter,
        @Field(is = LENGTH, about = "Where the tubes meet") double interfaceDiameter,
        @Field(is = LENGTH, about = "Of the outer tube") double outsideDiameter,

        @Field(is = LENGTH, range = NOT_NEGATIVE, about = "On the radius") @Nullable
        Double radialInterference,

        @Field(is = LENGTH, range = NOT_NEGATIVE, about = "On the diameter") @Nullable
        Double diametralInterference,

        @Field(is = STRESS, range = NOT_NEGATIVE, about = "Between the tubes once assembled") @Nullable
        Double contactPressure,

        @Field(is = STRESS, range = NOT_NEGATIVE, orElse = "0", about = "On the bore")
        double internalPressure)
        implements Analysable<CompoundCylinder.Values>, Validated {

    /** What the analysis of a compound cylinder gives. */
    public record Values(
            @Computed(is = STRESS, about = "Once assembled") double contactPressure,

            @Computed(is = STRESS, about = "Under the internal pressure")
            double workingContactPressure,

            @Computed(is = LENGTH, about = "On the radius") double radialInterference,

            @Computed(is = LENGTH, about = "On the diameter")
            double diametralInterference,

            @Computed(is = STRESS, about = "Working, at the bore")
            double boreHoopStress,

            @Computed(is = STRESS, about = "Working, outside the inner tube")
            double innerInterfaceHoopStress,

            @Computed(is = STRESS, about = "Working, inside the outer tube")
            double outerInterfaceHoopStress,

            @Computed(is = STRESS, about = "Working, at the outside")
            double outsideHoopStress,

            @Computed(is = STRESS, about = "Assembled, at the bore")
            double boreResidualStress,

            @Computed(is = STRESS, about = "Assembled, outside the inner tube")
            double innerInterfaceResidualStress,

            @Computed(is = STRESS, about = "Assembled, inside the outer tube")
            double outerInterfaceResidualStress,

            @Computed(is = STRESS, about = "Assembled, at the outside")
            double outsideResidualStress,

            @Computed(is = STRESS, about = "Working, at the inner tube's bore")
            double innerTrescaStress,

            @Computed(is = STRESS, about = "Working, at the outer tube's bore")
            double outerTrescaStress,

            @Inline StaticStrength strength,
            @Inline @Nullable Optimum optimum) {}

    /** Gadolin's, for tubes with the same elastic constants. */
    public record Optimum(
            @Computed(is = LENGTH, about = "That loads both bores alike, at this interface")
            double optimumRadialInterference,

            @Computed(is = LENGTH, about = "The best interface")
            double optimumInterfaceDiameter,

            @Computed(is = STRESS, about = "With both optima")
            double optimumTrescaStress) {}

    @Override
    public void validate(Faults faults) {
        if (innerMaterial == null || outerMaterial == null) {
            faults.need("unless each tube has its own", "material");
        }
        faults.rejectIf(
                Slack.atLeast(insideDiameter, interfaceDiameter) || Slack.atLeast(interfaceDiameter, outsideDiameter),
                "interfaceDiameter",
                "it must lie between the inside and the outside diameter; correct it");
    }

    @Override
    public @Nullable Values analyse(Context context) {
        Joint joint =
                Joint.of(insideDiameter, interfaceDiameter, outsideDiameter, material, innerMaterial, outerMaterial);
        if (!joint.elastic()) {
            context.material("inner tube", joint.insideMaterial());
            context.material("outer tube", joint.outsideMaterial());
            return null;
        }
        double a = insideDiameter / 2;
        double b = interfaceDiameter / 2;
        double c = outsideDiameter / 2;
        double p = internalPressure;
        double modulus = known(joint.insideMaterial().elasticModulus());
        double compliance = joint.compliance(context);
        double assembled = contactPressure != null
                ? contactPressure
                : (orZero(radialInterference) + orZero(diametralInterference) / 2) / compliance;
        double working = assembled + 2 * p * a * a * b / (modulus * (b * b - a * a) * compliance);
        // A liner is often worst off before the pressure comes, so both states count.
        Annulus.Profile linerAtRest = joint.inside().pressed(0, assembled);
        Annulus.Profile liner = joint.inside().pressed(p, working);
        Annulus.Profile jacketAtRest = joint.outside().pressed(assembled, 0);
        Annulus.Profile jacket = joint.outside().pressed(working, 0);
        context.sketch(values -> List.of(Annulus.plot(
                Stream.concat(joint.inside().curves(liner).stream(), joint.outside().curves(jacket).stream())
                        .toList())));
        boolean alike = Slack.equal(modulus, known(joint.outsideMaterial().elasticModulus()))
                && Slack.equal(
                        known(joint.insideMaterial().poissonRatio()),
                        known(joint.outsideMaterial().poissonRatio()));
        return new Values(
                assembled,
                working,
                assembled * compliance,
                2 * assembled * compliance,
                liner.at(a).hoop(),
                liner.at(b).hoop(),
                jacket.at(b).hoop(),
                jacket.at(c).hoop(),
                linerAtRest.at(a).hoop(),
                linerAtRest.at(b).hoop(),
                jacketAtRest.at(b).hoop(),
                jacketAtRest.at(c).hoop(),
                liner.at(a).state().tresca(),
                jacket.at(b).state().tresca(),
                StaticStrength.of(
                        context.part(
                                "inner tube",
                                joint.insideMaterial(),
                                joint.inside().surfaces(List.of(linerAtRest, liner))),
                        context.part(
                                "outer tube",
                                joint.outsideMaterial(),
                                joint.outside().surfaces(List.of(jacketAtRest, jacket)))),
                p > 0 && alike
                        ? new Optimum(
                                2
                                        * p
                                        / modulus
                                        * b
                                        * c
                                        * c
                                        * (b * b - a * a)
                                        / (b * b * (c * c - b * b) + c * c * (b * b - a * a)),
                                2 * sqrt(a * c),
                                p * c / (c - a))
                        : null);
    }
}
