package dev.proofload.formula;

import dev.proofload.units.Datum;
import dev.proofload.units.Dimension;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantity;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a term evaluates to.
 *
 * @param choices the texts that it can be; empty if any
 */
public record Type(Sort sort, Dimension dimension, @Nullable Measure measure, Set<String> choices) {
    public static final Type NUMBER = of(Measure.NUMBER);
    public static final Type FLAG = plain(Sort.FLAG);
    public static final Type TEXT = plain(Sort.TEXT);
    public static final Type BLOCK = plain(Sort.BLOCK);
    static final Type ZERO = plain(Sort.ZERO);
    static final Type NULL = plain(Sort.NULL);

    /** The sorts of value. */
    public enum Sort {
        NUMBER,
        /** A written 0, which suits any unit. */
        ZERO,
        FLAG,
        TEXT,
        /** A block or a list; all that a rule can ask is whether it is there. */
        BLOCK,
        NULL
    }

    private static Type plain(Sort sort) {
        return new Type(sort, Dimension.NONE, Measure.NUMBER, Set.of());
    }

    public static Type of(Measure measure) {
        return new Type(Sort.NUMBER, measure.dimension(), measure, Set.of());
    }

    public static Type of(Dimension dimension) {
        return new Type(Sort.NUMBER, dimension, Measure.of(dimension), Set.of());
    }

    public static Type oneOf(Collection<String> choices) {
        return new Type(Sort.TEXT, Dimension.NONE, null, Collections.unmodifiableSet(new LinkedHashSet<>(choices)));
    }

    public boolean numeric() {
        return sort == Sort.NUMBER || sort == Sort.ZERO;
    }

    /** The type of a value that may be of either, or null if the two do not go together. */
    public @Nullable Type or(Type other) {
        if (other.sort == Sort.ZERO || sort == Sort.ZERO) {
            Type result = sort == Sort.ZERO ? other : this;
            return result.numeric() && !result.dimension.reading() ? result : null;
        }
        if (sort != other.sort || !dimension.equals(other.dimension)) {
            return null;
        }
        if (sort != Sort.TEXT) {
            return this;
        }
        return choices.isEmpty() || other.choices.isEmpty()
                ? TEXT
                : oneOf(Stream.concat(choices.stream(), other.choices.stream()).toList());
    }

    /** A value of this type as results show it, or null if it is unknown or a block. */
    public @Nullable Datum datum(Object value) {
        if (value instanceof Double number) {
            return new Quantity(number, dimension, measure);
        }
        return value instanceof String || value instanceof Boolean ? Datum.of(value, Measure.NUMBER) : null;
    }

    public String describe() {
        return switch (sort) {
            case NUMBER, ZERO -> dimension.describe();
            case FLAG -> "true or false";
            case TEXT -> "text";
            case BLOCK -> "a block of fields";
            case NULL -> "null";
        };
    }
}
