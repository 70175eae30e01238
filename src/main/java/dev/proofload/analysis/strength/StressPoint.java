package dev.proofload.analysis.strength;

import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Range;
import dev.proofload.fields.Validated;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The symmetric stress tensor at one point. */
@Kind(name = "stress-point", about = "Stress tensor at one point, such as from a finite-element model")
public record StressPoint(
        @Field(about = "Material") Material material,

        @Field(is = STRESS, range = Range.ANY, orElse = "0", about = "Normal stress along x, tension positive")
        double stressX,

        @Field(is = STRESS, range = Range.ANY, orElse = "0", about = "Normal stress along y")
        double stressY,

        @Field(is = STRESS, range = Range.ANY, orElse = "0", about = "Normal stress along z")
        double stressZ,

        @Field(is = STRESS, range = Range.ANY, orElse = "0", about = "Shear stress in the xy plane")
        double shearXY,

        @Field(is = STRESS, range = Range.ANY, orElse = "0", about = "Shear stress in the yz plane")
        double shearYZ,

        @Field(is = STRESS, range = Range.ANY, orElse = "0", about = "Shear stress in the zx plane")
        double shearZX,

        @Field(about = "A stricter check in addition: tresca if ductile, coulomb-mohr if brittle") @Nullable
        Criterion criterion)
        implements Analysable<StressPoint.Values>, Validated {

    /** A further failure criterion. */
    public enum Criterion {
        TRESCA,
        COULOMB_MOHR
    }

    /** What follows from the tensor. */
    public record Values(
            @Inline PrincipalStresses principal,
            @Inline StaticStrength strength,

            @Computed(is = STRESS, about = "Greatest less least principal stress")
            double trescaStress,

            @Computed(is = STRESS, about = "Shear stress on the octahedral planes")
            double octahedralShearStress,

            @Computed(is = STRESS, about = "Mean of the principal stresses")
            double hydrostaticStress,

            @Computed(about = "Yield strength over Tresca stress; ductile only") @Nullable
            Double trescaSafetyFactor,

            @Computed(is = STRESS, about = "Coulomb-Mohr stress; brittle only") @Nullable
            Double coulombMohrStress,

            @Computed(about = "Tensile strength over Coulomb-Mohr stress; brittle only") @Nullable
            Double coulombMohrSafetyFactor) {}

    @Override
    public void validate(Faults faults) {
        faults.needAny("stressX", "stressY", "stressZ", "shearXY", "shearYZ", "shearZX");
        faults.rejectIf(
                criterion == Criterion.TRESCA && !material.ductile(),
                "criterion",
                "tresca is for ductile materials; use coulomb-mohr");
        faults.rejectIf(
                criterion == Criterion.COULOMB_MOHR && material.ductile(),
                "criterion",
                "coulomb-mohr is for materials with `ductile: false`; use tresca");
    }

    @Override
    public Values analyse(Context context) {
        StressState state = StressState.tensor(stressX, stressY, stressZ, shearXY, shearYZ, shearZX);
        Double coulombMohr = material.ductile() ? null : state.coulombMohr(material);
        context.sketch(values -> List.of(MohrCircles.of(state)));
        return new Values(
                PrincipalStresses.of(state),
                context.strength(material, List.of(state)),
                state.tresca(),
                Math.sqrt(2) / 3 * state.vonMises(),
                (stressX + stressY + stressZ) / 3,
                material.ductile() ? Maybe.ratio(material.yieldStrength(), state.tresca()) : null,
                coulombMohr,
                Maybe.ratio(material.tensileStrength(), coulombMohr));
    }
}
