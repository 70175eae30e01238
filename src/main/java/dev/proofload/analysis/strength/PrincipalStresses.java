package dev.proofload.analysis.strength;

import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.StressState;
import dev.proofload.fields.Computed;

/** The principal stresses as reported values. */
public record PrincipalStresses(
        @Computed(is = STRESS, about = "Greatest principal stress")
        double principalStress1,

        @Computed(is = STRESS, about = "Middle principal stress")
        double principalStress2,

        @Computed(is = STRESS, about = "Least principal stress")
        double principalStress3,

        @Computed(is = STRESS, about = "Half the difference of the greatest and the least")
        double maxShearStress) {

    static PrincipalStresses of(StressState state) {
        return new PrincipalStresses(state.first(), state.second(), state.third(), state.tresca() / 2);
    }
}
