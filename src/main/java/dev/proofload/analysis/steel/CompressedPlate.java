package dev.proofload.analysis.steel;

import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.fields.Computed;

/** Like plates of a member in compression. */
public record CompressedPlate(
        @Computed(about = "Their row in the table of plate limits")
        String plate,

        @Computed(about = "How many there are") double plateCount,

        @Computed(is = LENGTH, about = "b; of a tube, its diameter")
        double plateWidth,

        @Computed(is = LENGTH, about = "t") double plateThickness) {}
