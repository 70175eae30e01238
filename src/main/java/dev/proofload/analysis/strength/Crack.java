package dev.proofload.analysis.strength;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import org.jspecify.annotations.Nullable;

/** A mode I crack in a long part, by linear elastic fracture mechanics. */
@Kind(name = "crack", about = "Crack in a plate or a cylinder, by linear elastic fracture mechanics")
@Alternatives({"stress", "axialForce"})
@Alternatives({"bendingStress", "bendingMoment"})
@Alternatives({"insideDiameter", "outsideDiameter"})
public record Crack(
        @Field(about = "Material, with its `fractureToughness`")
        Material material,

        @Field(about = "Through a plate, or long, axial and part-way through a cylinder's wall")
        Geometry geometry,

        @Field(is = LENGTH, about = "Tip to tip of a center crack; otherwise the depth")
        double crackLength,

        @Field(is = LENGTH, about = "Of a plate: the full width along the crack") @Nullable
        Double width,

        @Field(is = LENGTH, about = "Of a cylinder's wall, or of a plate under a force or moment") @Nullable
        Double thickness,

        @Field(is = STRESS, range = ANY, about = "On a plate's gross section") @Nullable
        Double stress,

        @Field(is = FORCE, range = ANY, about = "On a plate") @Nullable
        Double axialForce,

        @Field(is = STRESS, range = ANY, about = "At an edge crack; positive where it opens the crack") @Nullable
        Double bendingStress,

        @Field(is = MOMENT, range = ANY, about = "At an edge crack; positive where it opens the crack") @Nullable
        Double bendingMoment,

        @Field(is = LENGTH, about = "Of a cylinder") @Nullable
        Double insideDiameter,

        @Field(is = LENGTH, about = "Of a cylinder") @Nullable
        Double outsideDiameter,

        @Field(is = STRESS, range = NOT_NEGATIVE, about = "In a cylinder") @Nullable
        Double internalPressure,

        @Field(computedDefault = "computed", about = "Y, for every load and crack size") @Nullable
        Double geometryFactor)
        implements Analysable<CrackAnalysis.Values>, Validated {

    /** Where the crack lies. */
    public enum Geometry {
        CENTER,
        EDGE,
        CYLINDER_INSIDE,
        CYLINDER_OUTSIDE
    }

    @Override
    public void validate(Faults faults) {
        String when = "for the geometry " + Choices.name(geometry);
        if (geometry != Geometry.EDGE) {
            faults.forbid(when, "bendingStress", "bendingMoment");
        }
        if (inPlate()) {
            faults.need(when, "width");
            faults.forbid(when, "insideDiameter", "outsideDiameter", "internalPressure");
            faults.needAny("stress", "axialForce", "bendingStress", "bendingMoment");
            if (axialForce != null || bendingMoment != null) {
                faults.need("with a force or a moment", "thickness");
            }
        } else {
            faults.need(when, "thickness", "internalPressure");
            faults.needAny("insideDiameter", "outsideDiameter");
            faults.forbid(when, "width", "stress", "axialForce");
            faults.rejectIf(
                    outsideDiameter != null && Slack.atMost(outsideDiameter, 2 * orZero(thickness)),
                    "thickness",
                    "the wall leaves no bore; correct it");
        }
        faults.rejectIf(
                !faults.any() && Slack.atLeast(crackLength, span()),
                "crackLength",
                "the crack runs through the whole part; correct it");
    }

    boolean inPlate() {
        return geometry == Geometry.CENTER || geometry == Geometry.EDGE;
    }

    /** The size that the crack grows across. */
    double span() {
        return known(inPlate() ? width : thickness);
    }

    @Override
    public CrackAnalysis.Values analyse(Context context) {
        return new CrackAnalysis(this, context).values();
    }
}
