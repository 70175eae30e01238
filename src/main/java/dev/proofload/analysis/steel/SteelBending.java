package dev.proofload.analysis.steel;

import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.SECOND_MOMENT;
import static dev.proofload.units.Measure.VOLUME;

import dev.proofload.analysis.section.Axis;
import dev.proofload.fields.Computed;
import org.jspecify.annotations.Nullable;

/** A member's bending about one axis, where it has a moment about it. A custom section has no properties here. */
public record SteelBending(
        @Computed(about = "The axis of bending") Axis axis,

        @Computed(is = MOMENT, about = "Magnitude, as given")
        double moment,

        @Computed(about = "Cm about that axis") double cm,

        @Computed(is = LENGTH, about = "For buckling about that axis; in compression") @Nullable
        Double bucklingLength,

        @Computed(is = SECOND_MOMENT, about = "I about that axis") @Nullable
        Double secondMoment,

        @Computed(is = VOLUME, about = "S") @Nullable Double sectionModulus,
        @Computed(is = VOLUME, about = "Z") @Nullable Double plasticModulus,

        @Computed(is = SECOND_MOMENT, about = "I about the other axis") @Nullable
        Double lateralSecondMoment,

        @Computed(is = LENGTH, about = "Radius of gyration about the other axis") @Nullable
        Double lateralRadius,

        @Computed(is = LENGTH, about = "Outside size in the plane of bending") @Nullable
        Double bentDepth,

        @Computed(is = LENGTH, about = "Outside size across it") @Nullable
        Double bentWidth,

        @Computed(about = "The compression flange's row in the table of plate limits; none for a solid") @Nullable
        String flangePlate,

        @Computed(is = LENGTH, about = "Its b") @Nullable Double flangeSpan,
        @Computed(is = LENGTH, about = "Its t") @Nullable Double flangeGauge,

        @Computed(about = "The row of a web that bends in its plane") @Nullable
        String webPlate,

        @Computed(about = "Its h/t") @Nullable Double bentWebRatio) {}
