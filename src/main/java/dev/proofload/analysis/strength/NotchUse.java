package dev.proofload.analysis.strength;

import dev.proofload.fields.Computed;
import java.util.List;

/** How far the factors that an analysis needed can be trusted. */
public record NotchUse(
        @Computed(reported = false, about = "A Kt that is needed is neither given nor within a fit")
        boolean lacksNotchFactor,

        @Computed(reported = false, about = "Largest depth over radius among the step fits that were used")
        double fittedDepthRatio) {

    static NotchUse of(List<Concentration> used) {
        return new NotchUse(
                used.stream().anyMatch(factor -> factor.kt() == null),
                used.stream().mapToDouble(Concentration::depthRatio).max().orElse(0));
    }
}
