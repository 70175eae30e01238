package dev.proofload.analysis.strength;

import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.ANGLE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.StaticStrength;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import org.jspecify.annotations.Nullable;

/** What the analysis of a shaft gives. */
public record ShaftValues(
        @Computed(is = MOMENT, about = "Steady torque") double torque,
        @Computed(is = STRESS, about = "Nominal, steady") double axialStress,

        @Computed(is = STRESS, about = "Nominal, at the peak")
        double bendingStress,

        @Computed(is = STRESS, about = "Nominal, at the peak")
        double torsionalStress,

        @Inline @Nullable Notched notched,
        @Inline NotchUse notchUse,

        @Computed(is = ANGLE_PER_LENGTH, needs = "material.shearModulus", about = "At the peak torque") @Nullable
        Double twistRate,

        @Computed(
                is = ANGLE,
                needs = {"material.shearModulus", "length"},
                about = "Over the length")
        @Nullable
        Double twist,

        @Inline PrincipalStresses principal,
        @Inline StaticStrength strength,

        @Computed(is = LENGTH, reported = false, about = "Outside diameter")
        double diameter,

        @Computed(reported = false, about = "Some load has an amplitude")
        boolean cycled,

        @Computed(reported = false, about = "The family holds the word steel and not the word stainless")
        boolean plainSteel,

        @Inline @Nullable FatigueFactors fatigueFactors,
        @Inline @Nullable Cycle cycle) {

    /** With a notch. */
    public record Notched(
            @Computed(is = LENGTH, about = "Of the solid shaft that stands for a hollow shoulder") @Nullable
            Double equivalentLargeDiameter,

            @Computed(is = LENGTH, about = "The same on the small side") @Nullable
            Double equivalentDiameter,

            @Computed(about = "Kt for axial load") @Nullable Double ktAxial,
            @Computed(about = "Kt in bending") @Nullable Double ktBending,
            @Computed(about = "Kt in torsion") @Nullable Double kts,

            @Computed(is = STRESS, about = "Equivalent stress with the full factors") @Nullable
            Double notchStress,

            @Computed(is = STRESS, about = "Shear stress with the full factor") @Nullable
            Double notchTorsionalStress) {}

    /** With a notch, in fatigue. */
    public record FatigueFactors(
            @Computed(about = "q for normal stress") double notchSensitivity,
            @Computed(about = "q for shear") double shearNotchSensitivity,

            @Computed(about = "Fatigue factor for axial load") @Nullable
            Double kfAxial,

            @Computed(about = "Fatigue factor in bending") @Nullable
            Double kfBending,

            @Computed(about = "Fatigue factor in torsion") @Nullable
            Double kfs) {}

    /** The parts of the stress cycle, each with its fatigue factor. Absent where fatigue cannot be analysed. */
    public record Cycle(
            @Computed(is = STRESS, reported = false, about = "Amplitude times Kf")
            double axialAmplitude,

            @Computed(is = STRESS, reported = false, about = "Amplitude times Kf")
            double bendingAmplitude,

            @Computed(is = STRESS, reported = false, about = "Amplitude times Kfs")
            double torsionAmplitude,

            @Computed(is = STRESS, reported = false, about = "Magnitude of the mean, times Kf")
            double axialMean,

            @Computed(is = STRESS, reported = false, about = "Mean times Kf")
            double bendingMean,

            @Computed(is = STRESS, reported = false, about = "Mean times Kfs")
            double torsionMean) {}
}
