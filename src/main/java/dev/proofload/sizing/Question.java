package dev.proofload.sizing;

import dev.proofload.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * Which field to vary.
 *
 * @param design needed only where several designs have an element of that id
 * @param loadCase the one load case in which to vary it; absent for all. All are checked either way
 * @param units decides where the answer is rounded
 */
public record Question(
        @Nullable String design,
        String element,
        String field,
        @Nullable String loadCase,
        UnitSystem units) {}
