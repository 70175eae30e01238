package dev.proofload.analysis.welds;

import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static dev.proofload.units.Measure.VOLUME;

import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import org.jspecify.annotations.Nullable;

/** What the analysis of a weld group gives. */
public record WeldValues(
        @Computed(is = LENGTH, about = "Effective throat") double throat,
        @Computed(is = LENGTH, about = "Of all groups") double weldLength,
        @Computed(is = AREA, about = "Of all groups") double throatArea,

        @Computed(is = LENGTH, about = "In the pattern's axes")
        double centroidX,

        @Computed(is = LENGTH, about = "In the pattern's axes")
        double centroidY,

        @Computed(is = VOLUME, about = "Second moment of one group of unit throat")
        double unitIx,

        @Computed(is = VOLUME, about = "The same about y") double unitIy,
        @Computed(is = VOLUME, about = "Its product moment") double unitIxy,
        @Computed(is = VOLUME, about = "Its polar moment") double unitPolarMoment,

        @Computed(is = FORCE_PER_LENGTH, about = "At the critical point")
        double forcePerLength,

        @Computed(is = STRESS, about = "At the critical point")
        double throatStress,

        @Computed(is = STRESS, about = "From the forces alone")
        double primaryShearStress,

        @Computed(is = STRESS, about = "From the moments alone")
        double secondaryShearStress,

        @Computed(is = STRESS, about = "With all throat stress as shear; in a cjp, normal stress as such")
        double vonMisesStress,

        @Computed(
                is = STRESS,
                needs = {"attached.yieldStrength", "support.yieldStrength"},
                about = "The lesser of the two parts, beside the weld")
        @Nullable
        Double baseYieldStrength,

        @Computed(
                is = STRESS,
                needs = {"attached.tensileStrength", "support.tensileStrength"},
                about = "The lesser of the two parts, beside the weld")
        @Nullable
        Double baseTensileStrength,

        @Computed(is = STRESS, about = "Range of the cycle on the throat of a fillet or a pjp") @Nullable
        Double throatStressRange,

        @Inline Fatigue.@Nullable Values cycle,
        @Inline Detailing detailing,
        @Inline Direction direction) {

    /** For the rules on sizes and metals. */
    public record Detailing(
            @Computed(is = LENGTH, reported = false, about = "Of a fillet, given or from its throat") @Nullable
            Double legSize,

            @Computed(is = LENGTH, reported = false, needs = "thickness", about = "The thinner of the two parts")
            @Nullable
            Double thinnerPart,

            @Computed(is = LENGTH, reported = false, about = "Shortest continuous weld")
            double shortestRun,

            @Computed(reported = false, needs = "electrode", about = "The electrode's row in its table") @Nullable
            String electrodeClass,

            @Computed(reported = false, about = "The attached part's material")
            Material attached,

            @Computed(reported = false, about = "The support's material")
            Material support,

            @Computed(
                    is = STRESS,
                    reported = false,
                    needs = "attached.yieldStrength",
                    about = "Of the attached part, beside the weld")
            @Nullable
            Double attachedYieldStrength,

            @Computed(
                    is = STRESS,
                    reported = false,
                    needs = "attached.tensileStrength",
                    about = "Of the attached part, beside the weld")
            @Nullable
            Double attachedTensileStrength) {}

    /** How the load meets the welds. */
    public record Direction(
            @Computed(is = FORCE, reported = false, about = "Magnitude of the force")
            double resultantForce,

            @Computed(is = STRESS, reported = false, about = "Greatest stress in the weld's plane")
            double inPlaneStress,

            @Computed(reported = false, about = "A force acts through the centroid, with no moment")
            boolean concentric,

            @Computed(reported = false, about = "All welds lie on one straight line")
            boolean onOneLine,

            @Computed(reported = false, about = "They do, and a moment acts about that line")
            boolean bentAboutItsLine,

            @Computed(reported = false, about = "It is pressed everywhere, and nowhere sheared")
            boolean onlyPressed,

            @Computed(is = ANGLE, reported = false, about = "Between force and weld, where that is the same everywhere")
            @Nullable
            Double loadAngle,

            @Computed(reported = false, about = "Share of the length across the force, where the rest is along it")
            @Nullable
            Double transverseShare,

            @Computed(
                    is = LENGTH,
                    reported = false,
                    about = "Longest line along which the force has a component; 0 if none")
            double longestLoadedLine) {}
}
