package dev.proofload.analysis.cylinders;

import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FREQUENCY;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.TEMPERATURE;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import org.jspecify.annotations.Nullable;

/** A hub on a shaft of equal length, purely elastic. Dimensions hold at 20 degC. */
@Kind(name = "press-fit", about = "Hub pressed or shrunk on a shaft: grip, slip and strength")
@Alternatives(
        value = {
            "fit",
            "diametralInterference",
            "radialInterference",
            "minDiametralInterference+maxDiametralInterference"
        },
        required = true)
@Alternatives({"frictionCoefficient", "frictionPair"})
public record PressFit(
        @Field(about = "Of both parts, unless each has its own") @Nullable
        Material material,

        @Field(computedDefault = "material", about = "Of the hub") @Nullable
        Material hubMaterial,

        @Field(computedDefault = "material", about = "Of the shaft") @Nullable
        Material shaftMaterial,

        @Field(is = LENGTH, about = "Of the joint") double diameter,
        @Field(is = LENGTH, about = "Of the joint") double length,
        @Field(is = LENGTH, about = "Of the hub") double hubOutsideDiameter,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Of a hollow shaft")
        double shaftInsideDiameter,

        @Field(about = "ISO 286 hole basis, such as H7/u6") @Nullable
        String fit,

        @Field(is = LENGTH, range = ANY, about = "On the diameter") @Nullable
        Double diametralInterference,

        @Field(is = LENGTH, range = ANY, about = "On the radius") @Nullable
        Double radialInterference,

        @Field(is = LENGTH, range = ANY, about = "Least; a clearance is negative") @Nullable
        Double minDiametralInterference,

        @Field(is = LENGTH, range = ANY, about = "Greatest") @Nullable
        Double maxDiametralInterference,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Rz of the bore")
        double hubRoughness,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Rz of the shaft")
        double shaftRoughness,

        @Field(about = "For both slipping and pressing on") @Nullable
        Double frictionCoefficient,

        @Field(table = PressFitAnalysis.ADHESION, about = "Gives both coefficients, with a steel partner") @Nullable
        String frictionPair,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "Peak, service factor included")
        double torque,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "Peak, service factor included")
        double axialForce,

        @Field(is = FREQUENCY, range = NOT_NEGATIVE, orElse = "0", about = "Of rotation")
        double speed,

        @Field(range = AT_LEAST_ONE, orElse = "1.5", about = "Margin against slipping")
        double slipFactor,

        @Field(
                is = LENGTH,
                range = NOT_NEGATIVE,
                computedDefault = "a thousandth of the diameter",
                about = "Diametral, for shrinking on")
        @Nullable
        Double assemblyClearance,

        @Field(is = TEMPERATURE, range = ANY, orElse = "20 degC", about = "Of a shaft that is cooled for assembly")
        double shaftAssemblyTemperature,

        @Field(is = TEMPERATURE, range = "(20 degC,)", about = "What the hub may be heated to") @Nullable
        Double assemblyTemperatureLimit)
        implements Analysable<PressFitValues>, Validated {

    @Override
    public void validate(Faults faults) {
        if (hubMaterial == null || shaftMaterial == null) {
            faults.need("unless hub and shaft each have their own", "material");
        }
        faults.rejectIf(
                Slack.atMost(hubOutsideDiameter, diameter),
                "hubOutsideDiameter",
                "it must be larger than `diameter`; correct it");
        faults.rejectIf(
                Slack.atLeast(shaftInsideDiameter, diameter),
                "shaftInsideDiameter",
                "it must be smaller than `diameter`; correct it");
        faults.rejectIf(
                Slack.above(orZero(minDiametralInterference), orZero(maxDiametralInterference)),
                "minDiametralInterference",
                "it is above the greatest; swap the two");
        faults.rejectIf(
                fit != null && !Interference.FIT.matcher(fit).matches(),
                "fit",
                "write a fit like H7/u6, with the hole in capitals");
    }

    @Override
    public @Nullable PressFitValues analyse(Context context) {
        return new PressFitAnalysis(this, context).values();
    }
}
