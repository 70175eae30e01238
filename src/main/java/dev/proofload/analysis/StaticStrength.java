package dev.proofload.analysis;

import static dev.proofload.units.Measure.STRESS;

import dev.proofload.fields.Computed;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that go with the yield and rupture rules. */
public record StaticStrength(
        @Computed(is = STRESS, about = "Von Mises stress at the worst point")
        double vonMisesStress,

        @Computed(is = STRESS, about = "Modified Mohr stress at the worst point; brittle only") @Nullable
        Double modifiedMohrStress,

        @Computed(
                needs = {"material.yieldStrength", "material.tensileStrength"},
                about = "Yield strength over von Mises stress; if brittle, tensile strength over modified Mohr stress")
        @Nullable
        Double safetyFactor) {

    /** Of several parts, the one with the least safety factor counts; if a strength is missing, the greatest stress. */
    public static StaticStrength of(Part... parts) {
        boolean known = Stream.of(parts).allMatch(part -> part.strength() != null);
        Part worst = Collections.max(
                List.of(parts), Comparator.comparingDouble(part -> known ? usage(part) : vonMises(part)));
        Double modifiedMohr = Stream.of(parts)
                .filter(part -> !part.material().ductile())
                .max(Comparator.comparingDouble(part -> known ? usage(part) : part.equivalentStress()))
                .map(Part::equivalentStress)
                .orElse(null);
        return new StaticStrength(
                vonMises(worst), modifiedMohr, known ? Maybe.ratio(worst.strength(), worst.equivalentStress()) : null);
    }

    private static double usage(Part part) {
        return part.equivalentStress() / Objects.requireNonNull(part.strength());
    }

    private static double vonMises(Part part) {
        return Objects.requireNonNull(part.vonMisesStress());
    }
}
