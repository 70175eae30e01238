package dev.proofload.analysis.section;

import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.SECOND_MOMENT;

import dev.proofload.fields.Computed;
import org.jspecify.annotations.Nullable;

/** A member that is not analysed as a column but is at times in compression, for the screen against buckling. */
public record Strut(
        @Computed(is = FORCE, about = "The largest compression")
        double compression,

        @Computed(is = AREA, about = "Area that carries it") double strutArea,

        @Computed(
                is = SECOND_MOMENT,
                needs = {"section.ix", "section.iy"},
                about = "The lesser second moment")
        @Nullable
        Double leastSecondMoment) {}
