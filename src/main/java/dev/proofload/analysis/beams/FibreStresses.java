package dev.proofload.analysis.beams;

import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.max;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import java.util.Collections;
import java.util.List;

/** The extremes of several uniaxial stresses, and the strength that they leave. */
public record FibreStresses(
        @Computed(is = STRESS, about = "Over the fibres that are rated")
        double maxTensileStress,

        @Computed(is = STRESS, about = "The same, as a magnitude")
        double maxCompressiveStress,

        @Inline StaticStrength strength) {

    static FibreStresses of(List<Double> stresses, Material material, Context context) {
        return new FibreStresses(
                max(0, Collections.max(stresses)),
                max(0, -Collections.min(stresses)),
                context.strength(
                        material, stresses.stream().map(StressState::uniaxial).toList()));
    }
}
