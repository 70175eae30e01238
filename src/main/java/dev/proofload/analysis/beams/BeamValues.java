package dev.proofload.analysis.beams;

import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.ENERGY;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.StaticStrength;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the analysis of a beam gives. With a mass, the extremes are those of the static loads plus and minus its force. */
public record BeamValues(
        @Computed(is = FORCE, about = "Upward, in the order of `supports`")
        List<Double> reaction,

        @Computed(is = MOMENT, about = "Couple of a fixed support on the beam, clockwise")
        List<@Nullable Double> reactionMoment,

        @Inline Extremes extremes,
        @Inline StaticStrength strength,

        @Computed(is = LENGTH, about = "At the probe, signed") @Nullable
        Double probeDeflection,

        @Computed(is = ANGLE, about = "At the probe, signed") @Nullable
        Double probeSlope,

        @Computed(is = FORCE_PER_LENGTH, about = "At the probe") @Nullable
        Double springRate,

        @Computed(is = ENERGY, about = "Stored in bending") double bendingEnergy,

        @Computed(is = ENERGY, about = "Stored in shear") @Nullable
        Double shearEnergy,

        @Computed(is = ENERGY, about = "Their sum") @Nullable
        Double strainEnergy,

        @Computed(is = LENGTH, about = "Longest of the spans and twice each overhang")
        double effectiveSpan,

        @Computed(
                is = MOMENT,
                needs = {"section.iy", "section.j"},
                about = "At which an unbraced beam buckles sideways")
        @Nullable
        Double lateralBucklingMoment,

        @Inline CarriedMass.@Nullable Response response,

        @Computed(is = LENGTH, reported = false, about = "Greatest depth of its sections")
        double greatestDepth,

        @Computed(reported = false, about = "It is not braced, and a section is or may be stiffer about x than about y")
        boolean canBuckleSideways,

        @Computed(reported = false, about = "One of its sections is a channel")
        boolean hasChannel) {

    /** Magnitudes over the whole beam. */
    public record Extremes(
            @Computed(is = FORCE, about = "Greatest shear force")
            double maxShearForce,

            @Computed(is = MOMENT, about = "Greatest moment")
            double maxMoment,

            @Computed(is = MOMENT, about = "0 if there is none")
            double maxSaggingMoment,

            @Computed(is = MOMENT, about = "0 if there is none")
            double maxHoggingMoment,

            @Computed(is = STRESS, about = "At an outer fibre")
            double maxTensileStress,

            @Computed(is = STRESS, about = "At an outer fibre")
            double maxCompressiveStress,

            @Computed(is = STRESS, about = "The larger of the two")
            double maxBendingStress,

            @Computed(is = STRESS, about = "At the neutral axis or a junction")
            double maxTransverseShearStress,

            @Computed(is = LENGTH, about = "From bending only")
            double maxDeflection,

            @Computed(is = LENGTH, about = "The leftmost of equal peaks")
            double maxDeflectionPosition,

            @Computed(is = ANGLE, about = "Anywhere") double maxSlope,
            @Computed(is = ANGLE, about = "At the supports") double maxSupportSlope,

            @Computed(reported = false, about = "Greatest deflection of a span or overhang over its own length")
            double relativeDeflection) {}
}
