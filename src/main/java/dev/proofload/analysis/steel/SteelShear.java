package dev.proofload.analysis.steel;

import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.FORCE;

import dev.proofload.analysis.section.Axis;
import dev.proofload.fields.Computed;
import org.jspecify.annotations.Nullable;

/** A member's shear in one direction, where it has any. */
public record SteelShear(
        @Computed(about = "The direction of the force") Axis direction,
        @Computed(is = FORCE, about = "Magnitude") double shear,

        @Computed(is = AREA, about = "Of the plates along the force; none for a round, a tube or a custom section")
        @Nullable
        Double webArea,

        @Computed(about = "Their width over thickness") @Nullable
        Double shearRatio) {}
