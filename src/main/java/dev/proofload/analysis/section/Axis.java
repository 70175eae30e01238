package dev.proofload.analysis.section;

import org.jspecify.annotations.Nullable;

/** An axis of a section. Bending about x moves a member along y. */
public enum Axis {
    X,
    Y;

    public Axis other() {
        return this == X ? Y : X;
    }

    /** The first for x, the second for y. */
    public <T> T pick(T forX, T forY) {
        return this == X ? forX : forY;
    }

    public @Nullable Double pickIfGiven(@Nullable Double forX, @Nullable Double forY) {
        return this == X ? forX : forY;
    }
}
