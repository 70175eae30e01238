package dev.proofload.analysis;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Arithmetic on values that may be unknown: unknown in, unknown out. */
public final class Maybe {
    private Maybe() {}

    /** Also unknown where the denominator is zero, as a safety factor is at no stress. */
    public static @Nullable Double ratio(@Nullable Double numerator, @Nullable Double denominator) {
        return numerator == null || denominator == null || denominator == 0 ? null : numerator / denominator;
    }

    public static @Nullable Double product(@Nullable Double one, @Nullable Double other) {
        return one == null || other == null ? null : one * other;
    }

    public static @Nullable Double least(@Nullable Double one, @Nullable Double other) {
        return one == null || other == null ? null : Math.min(one, other);
    }

    public static @Nullable Double map(@Nullable Double value, DoubleUnaryOperator function) {
        return value == null ? null : function.applyAsDouble(value);
    }

    /** The first of the two that is known. */
    public static @Nullable Double either(@Nullable Double first, @Nullable Double second) {
        return first == null ? second : first;
    }

    /** A load that was left out is zero. */
    public static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }

    /** A value that validation, or an earlier test, has shown to be there. */
    public static double known(@Nullable Double value) {
        return Objects.requireNonNull(value);
    }
}
