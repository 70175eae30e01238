package dev.proofload.analysis.cylinders;

import static dev.proofload.analysis.Maybe.known;

import dev.proofload.analysis.Context;
import dev.proofload.design.Material;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One part pressed into another, in plane stress, as in a compound cylinder or a press fit. */
record Joint(Annulus inside, Material insideMaterial, Annulus outside, Material outsideMaterial) {
    /** Each part takes its own material, or else the common one, which validation has shown to be there. */
    static Joint of(
            double bore,
            double middle,
            double rim,
            @Nullable Material common,
            @Nullable Material inner,
            @Nullable Material outer) {
        return new Joint(
                new Annulus(bore / 2, middle / 2), Objects.requireNonNull(inner == null ? common : inner),
                new Annulus(middle / 2, rim / 2), Objects.requireNonNull(outer == null ? common : outer));
    }

    boolean elastic() {
        return insideMaterial.elasticModulus() != null && outsideMaterial.elasticModulus() != null;
    }

    /** Radial interference over contact pressure. */
    double compliance(Context context) {
        return inside.outer()
                * ((outside.lameFactor() + known(context.poissonRatio(outsideMaterial)))
                                / known(context.elasticModulus(outsideMaterial))
                        + (inside.lameFactor() - known(context.poissonRatio(insideMaterial)))
                                / known(context.elasticModulus(insideMaterial)));
    }
}
