package dev.proofload.analysis.springs;

import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.FREQUENCY;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MASS;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.fields.Computed;
import org.jspecify.annotations.Nullable;

/** What the analysis of a compression spring gives. */
public record SpringValues(
        @Computed(is = LENGTH, about = "D") double meanDiameter,
        @Computed(about = "Na") double activeCoils,
        @Computed(about = "Nt") double totalCoils,
        @Computed(is = LENGTH, about = "Length when closed") double solidLength,

        @Computed(is = LENGTH, about = "Of the active coils")
        double pitch,

        @Computed(about = "D over d") double springIndex,
        @Computed(is = ANGLE, about = "Of the free spring") double helixAngle,

        @Computed(is = LENGTH, about = "The coil swells to this as it closes")
        double solidOutsideDiameter,

        @Computed(about = "K_B, for curvature and direct shear")
        double bergstrasserFactor,

        @Computed(about = "K_B; with the set removed, the factor for direct shear alone")
        double stressFactor,

        @Computed(is = STRESS, needs = "material.tensileStrength", about = "Of the wire at this diameter") @Nullable
        Double tensileStrength,

        @Computed(is = FORCE_PER_LENGTH, needs = "material.shearModulus", about = "k") @Nullable
        Double springRate,

        @Computed(is = FORCE, needs = "material.shearModulus", about = "Load that closes it") @Nullable
        Double solidLoad,

        @Computed(is = STRESS, needs = "material.shearModulus", about = "Shear stress when closed") @Nullable
        Double solidStress,

        @Computed(is = MASS, about = "Of the active coils") @Nullable
        Double activeMass,

        @Computed(
                is = FREQUENCY,
                needs = {"material.shearModulus", "material.density"},
                about = "First natural frequency, with both ends on seats")
        @Nullable
        Double surgeFrequency,

        @Computed(is = LENGTH, about = "Under `load`") @Nullable
        Double deflection,

        @Computed(is = LENGTH, about = "Under `load`") @Nullable
        Double workingLength,

        @Computed(is = STRESS, about = "Under `load`") @Nullable
        Double shearStress,

        @Computed(about = "Solid load over `load`, less 1") @Nullable
        Double overrun,

        @Computed(is = STRESS, about = "Amplitude of the cycle, with K_B") @Nullable
        Double alternatingStress,

        @Computed(is = STRESS, about = "Mean of the cycle, with K_B") @Nullable
        Double meanStress,

        @Computed(is = AREA, reported = false, about = "Load over static shear stress")
        double loadPerStress,

        @Computed(
                is = LENGTH,
                reported = false,
                needs = "material.elasticModulus",
                about = "Longest free length that is always stable between pivots")
        @Nullable
        Double pivotedStableLength,

        @Computed(reported = false, about = "`minLoad` is below `load`")
        boolean cycled,

        @Computed(reported = false, about = "The wire is a carbon or alloy steel of the table")
        boolean carbonOrAlloySteel,

        @Computed(reported = false, about = "The material fixes the ratio of E to G")
        boolean ownElasticity,

        @Computed(reported = false, about = "The table has no strength at this diameter, and the material gives none")
        boolean beyondWireTable) {}
