package dev.proofload.analysis.steel;

import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.SECOND_MOMENT;
import static dev.proofload.units.Measure.WARPING_CONSTANT;

import dev.proofload.analysis.welds.Fatigue;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import org.jspecify.annotations.Nullable;

/** The geometry of a steel member that the rules work from. */
public record SteelValues(
        @Computed(about = "The larger effective length over radius of gyration; in compression") @Nullable
        Double effectiveSlenderness,

        @Computed(is = AREA, reported = false, about = "Ag") double grossArea,

        @Computed(is = LENGTH, reported = false, about = "The lesser radius of gyration") @Nullable
        Double leastRadius,

        @Computed(reported = false, about = "Effective length over radius of gyration about x; in compression")
        @Nullable
        Double slendernessX,

        @Computed(reported = false, about = "The same about y") @Nullable
        Double slendernessY,

        @Computed(is = SECOND_MOMENT, reported = false, about = "J, as a sum of thin plates") @Nullable
        Double torsionConstant,

        @Computed(is = WARPING_CONSTANT, reported = false, about = "Cw of an open shape") @Nullable
        Double warpingConstant,

        @Computed(is = LENGTH, reported = false, about = "From the centroid to the shear centre of an open shape")
        @Nullable
        Double shearCenterOffset,

        @Computed(is = SECOND_MOMENT, reported = false, about = "Ix + Iy") @Nullable
        Double polarMoment,

        @Computed(reported = false, about = "h/tw of an i-shape or channel") @Nullable
        Double webRatio,

        @Computed(reported = false, about = "D/t of a tube") @Nullable
        Double tubeRatio,

        @Computed(is = LENGTH, reported = false, about = "Between the flanges' middles") @Nullable
        Double flangeDistance,

        @Inline Fatigue.@Nullable Values cycle) {}
