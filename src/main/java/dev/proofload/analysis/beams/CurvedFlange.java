package dev.proofload.analysis.beams;

import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.fields.Computed;

/** A flange of a curved section, which may curl, or strain its web radially. */
public record CurvedFlange(
        @Computed(is = LENGTH, about = "Its whole width") double flangeWidth,
        @Computed(is = LENGTH, about = "Its thickness") double flangeThickness,

        @Computed(is = LENGTH, about = "Radius to its middle")
        double flangeRadius,

        @Computed(is = LENGTH, about = "Thickness of all webs")
        double webs) {}
