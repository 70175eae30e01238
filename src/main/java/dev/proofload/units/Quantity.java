package dev.proofload.units;

import org.jspecify.annotations.Nullable;

/**
 * A number with its dimension.
 *
 * @param value in coherent SI
 * @param measure its sort, which decides the unit shown; absent for an unusual dimension
 */
public record Quantity(
        double value, Dimension dimension, @Nullable Measure measure) implements Datum {
    public static Quantity of(double value, Measure measure) {
        return new Quantity(value, measure.dimension(), measure);
    }

    public static Quantity of(double value, Dimension dimension) {
        return new Quantity(value, dimension, Measure.of(dimension));
    }

    public Unit unit(UnitSystem system) {
        return measure == null ? dimension.unit(system) : measure.unit(system);
    }

    /** The number in that system's unit, less the last-digit noise that converting leaves. */
    public double in(UnitSystem system) {
        return Digits.clean(unit(system).fromSi(value));
    }

    /** For a person: four significant digits and the unit. */
    @Override
    public String format(UnitSystem system) {
        String symbol = unit(system).symbol();
        String digits = Digits.format(in(system));
        return symbol.isEmpty() ? digits : digits + " " + symbol;
    }
}
