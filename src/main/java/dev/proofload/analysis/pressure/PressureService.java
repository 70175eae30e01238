package dev.proofload.analysis.pressure;

import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.design.Material;
import dev.proofload.fields.Field;
import dev.proofload.fields.Range;
import org.jspecify.annotations.Nullable;

/** The conditions that every part under internal pressure states. */
public record PressureService(
        @Field(about = "Material, with its `allowableStress` or its `specification`")
        Material material,

        @Field(is = STRESS, range = Range.NOT_NEGATIVE, about = "Gauge pressure at the top")
        double designPressure,

        @Field(is = STRESS, range = Range.NOT_NEGATIVE, orElse = "0", about = "Liquid head at this element")
        double staticHead,

        @Field(
                is = STRESS,
                range = Range.NOT_NEGATIVE,
                orElse = "0",
                about = "Not checked: above 0, the element is INCOMPLETE")
        double externalPressure,

        @Field(is = LENGTH, range = Range.NOT_NEGATIVE, orElse = "0", about = "Lost from the inside")
        double corrosionAllowance,

        @Field(range = "[0, 1)", computedDefault = "12.5% for pipe, else 0", about = "Undertolerance of the wall")
        @Nullable
        Double millTolerance,

        @Field(orElse = "general", about = "Sets the least wall")
        Service service,

        @Field(is = STRESS, range = Range.NOT_NEGATIVE, about = "Planned hydrostatic test pressure, at the top")
        @Nullable
        Double testPressure,

        @Field(
                computedDefault = "this part's own",
                about = "Lowest ratio of ambient to design allowable stress over the vessel's parts")
        @Nullable
        Double stressRatio,

        @Field(about = "Groups the parts of one vessel; parts without it form one vessel") @Nullable
        String vessel) {

    /** What the vessel holds. */
    public enum Service {
        GENERAL,
        AIR_STEAM_WATER,
        UNFIRED_STEAM_BOILER
    }

    PressureValues values(double otherAllowance) {
        return new PressureValues(
                designPressure + staticHead,
                corrosionAllowance + otherAllowance,
                material.plainSteel(),
                material.stainless());
    }
}
