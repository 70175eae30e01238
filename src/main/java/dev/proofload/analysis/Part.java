package dev.proofload.analysis;

import static dev.proofload.units.Measure.STRESS;

import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A piece of an element that is made of one material. Its stresses are absent if yield and rupture do not rate it. */
public record Part(
        @Computed(about = "Which part it is; empty if the element has only one")
        String part,

        @Computed(about = "Its material") Material material,

        @Computed(about = "The family holds the word steel and not the word stainless")
        boolean plainSteel,

        @Computed(is = STRESS, about = "Von Mises stress at its worst point") @Nullable
        Double vonMisesStress,

        @Computed(is = STRESS, about = "Modified Mohr stress at its worst point") @Nullable
        Double modifiedMohrStress) {

    public static Part of(String name, Material material, List<StressState> points) {
        return new Part(
                name,
                material,
                material.plainSteel(),
                points.stream().mapToDouble(StressState::vonMises).max().orElseThrow(),
                points.stream()
                        .mapToDouble(point -> point.modifiedMohr(material))
                        .max()
                        .orElseThrow());
    }

    public static Part unrated(String name, Material material) {
        return new Part(name, material, material.plainSteel(), null, null);
    }

    /** The stress that is compared with {@link #strength}: von Mises if ductile, else modified Mohr. */
    public double equivalentStress() {
        return Objects.requireNonNull(material.ductile() ? vonMisesStress : modifiedMohrStress);
    }

    public @Nullable Double strength() {
        return material.ductile() ? material.yieldStrength() : material.tensileStrength();
    }
}
