package dev.proofload.analysis.plates;

import static dev.proofload.units.Measure.STRESS;

import dev.proofload.fields.Computed;
import org.jspecify.annotations.Nullable;

/** One of two bodies in contact, where a limit on pressure has replaced the strength rules. */
public record ContactBody(
        @Computed(about = "first body or second body") String part,

        @Computed(is = STRESS, about = "The demand of yield or rupture")
        double bodyStress,

        @Computed(is = STRESS, about = "Yield strength; if brittle, tensile strength") @Nullable
        Double bodyStrength) {}
