package dev.proofload.analysis.bolts;

import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import org.jspecify.annotations.Nullable;

/** What the analysis of a bolted joint gives. All but the scatter use the mean preload. */
public record BoltValues(
        @Computed(is = AREA, about = "At") double stressArea,
        @Computed(is = FORCE, about = "Of one bolt") double proofLoad,
        @Computed(is = FORCE, about = "Of one bolt") double preload,

        @Computed(is = STRESS, about = "Preload over stress area")
        double preloadStress,

        @Computed(is = MOMENT, about = "That gives the preload")
        double tighteningTorque,

        @Computed(is = LENGTH, about = "Between neighbours on the circle") @Nullable
        Double boltSpacing,

        @Computed(is = FORCE, about = "External load at the worst bolt")
        double loadPerBolt,

        @Inline @Nullable Grip clamped,

        @Computed(needs = "layers", about = "As given, or from the stiffnesses") @Nullable
        Double jointConstant,

        @Computed(is = FORCE, needs = "layers", about = "Under load") @Nullable
        Double boltForce,

        @Computed(is = STRESS, about = "Under load") @Nullable
        Double boltStress,

        @Computed(is = FORCE, about = "Left between the members under load") @Nullable
        Double clampForce,

        @Computed(about = "Proof load over bolt force") @Nullable
        Double proofFactor,

        @Computed(about = "On the external load, up to the proof load") @Nullable
        Double loadFactor,

        @Computed(about = "On the external load, up to separation") @Nullable
        Double separationFactor,

        @Inline @Nullable Scatter scatter,

        @Computed(is = STRESS, needs = "layers", about = "Amplitude in the bolt") @Nullable
        Double alternatingStress,

        @Computed(is = STRESS, needs = "layers", about = "Mean in the bolt") @Nullable
        Double meanStress,

        @Computed(is = STRESS, about = "As given or by grade; in fatigue") @Nullable
        Double enduranceLimit,

        @Computed(is = STRESS, reported = false, needs = "material.tensileStrength", about = "Of the bolt") @Nullable
        Double boltStrength,

        @Computed(is = LENGTH, reported = false, about = "Nominal diameter")
        double diameter,

        @Computed(reported = false, about = "The load varies, the joint stays closed, and the preload is below proof")
        boolean cycled) {

    /** Of independent, normally distributed preloads. */
    public record Scatter(
            @Computed(is = FORCE, about = "Median of the loosest bolt")
            double lowestPreload,

            @Computed(is = FORCE, about = "Median of the tightest bolt")
            double highestPreload,

            @Computed(is = FORCE, about = "At the mean rank; for information")
            double meanRankLowestPreload,

            @Computed(is = FORCE, about = "At the mean rank; for information")
            double meanRankHighestPreload,

            @Computed(about = "That at least one bolt passes its proof load") @Nullable
            Double overProofChance) {}
}
