package dev.proofload.analysis.columns;

import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.section.Axis;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import org.jspecify.annotations.Nullable;

/** What the analysis of a column gives. */
public record ColumnValues(
        @Computed(about = "Real length over radius of gyration, about x")
        double slendernessX,

        @Computed(about = "The same about y") double slendernessY,

        @Computed(about = "Where Johnson's parabola meets Euler's curve, about x") @Nullable
        Double limitingSlendernessX,

        @Computed(about = "The same about y") @Nullable Double limitingSlendernessY,
        @Computed(is = FORCE, about = "Euler load about x") double eulerLoadX,
        @Computed(is = FORCE, about = "Euler load about y") double eulerLoadY,

        @Computed(is = FORCE, about = "Euler or Johnson load about x") @Nullable
        Double criticalLoadX,

        @Computed(is = FORCE, about = "Euler or Johnson load about y") @Nullable
        Double criticalLoadY,

        @Computed(about = "The axis of the larger effective slenderness")
        Axis governingAxis,

        @Computed(about = "Of the governing axis") double slenderness,
        @Computed(about = "Of the governing axis") @Nullable Double limitingSlenderness,

        @Computed(about = "Slenderness over the root of the end constant")
        double effectiveSlenderness,

        @Computed(about = "Which formula gives the critical load") @Nullable
        Regime columnType,

        @Computed(is = FORCE, about = "Of the governing axis")
        double eulerLoad,

        @Computed(is = FORCE, needs = "material.yieldStrength", about = "Of the governing axis") @Nullable
        Double criticalLoad,

        @Computed(is = STRESS, about = "Critical load over area") @Nullable
        Double criticalStress,

        @Computed(is = STRESS, about = "Load over area; negative")
        double axialStress,

        @Computed(reported = false, about = "It has an eccentricity or a cross load")
        boolean bent,

        @Computed(reported = false, about = "A transverse load was left out, as its moment is unknown for these ends")
        boolean crossLoadIgnored,

        @Inline @Nullable Eccentric eccentric,
        @Inline @Nullable Deflected deflected,

        @Computed(is = STRESS, about = "At the service load, as a magnitude") @Nullable
        Double maxCompressiveStress,

        @Computed(is = STRESS, about = "At the service load") @Nullable
        Double maxTensileStress,

        @Inline @Nullable StaticStrength strength,
        @Inline @Nullable TubeWall tubeWall,
        @Inline @Nullable Sideways sideways,

        @Computed(about = "Least of the critical, yield and wall-buckling loads, over the load") @Nullable
        Double loadSafetyFactor) {

    /** The formula for the critical load. */
    public enum Regime {
        EULER,
        JOHNSON
    }

    /** Whether the deflection adds to the moment by more than 1 %. */
    public enum BendingType {
        STRUT,
        SECANT
    }

    /** Of a bent column. */
    public record Eccentric(
            @Computed(about = "e*c/k^2") double eccentricityRatio,

            @Computed(about = "Effective slenderness up to which it is a strut")
            double strutSlendernessLimit,

            @Computed(about = "For information; the rules always use the secant form")
            BendingType bendingType,

            @Computed(is = STRESS, about = "First-order stress")
            double strutStress,

            @Computed(
                    is = FORCE,
                    needs = "material.yieldStrength",
                    about = "Load at which a fibre first yields, with all loads growing together")
            @Nullable
            Double yieldLoad) {}

    /** Of a bent column below its Euler load. */
    public record Deflected(
            @Computed(is = MOMENT, about = "Second-order moment")
            double maxMoment,

            @Computed(is = LENGTH, about = "Second-order deflection")
            double lateralDeflection) {}

    /** Of a tube. */
    public record TubeWall(
            @Computed(is = STRESS, about = "Buckling stress of a perfect shell")
            double classicalWallStress,

            @Computed(about = "As given or computed") double knockdownFactor,
            @Computed(is = STRESS, about = "Their product") double wallBucklingStress,

            @Computed(is = FORCE, about = "Load at which the wall reaches it")
            double wallBucklingLoad) {}

    /** Of a column that is bent about its stiffer axis, and so could buckle sideways about the other. */
    public record Sideways(
            @Computed(
                    is = MOMENT,
                    reported = false,
                    needs = "section.j",
                    about = "Lateral buckling moment without axial load")
            @Nullable
            Double unloadedLateralMoment,

            @Computed(is = FORCE, reported = false, about = "Euler load about the other axis")
            double lateralEulerLoad) {}
}
