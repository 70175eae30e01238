package dev.proofload.units;

/** A unit of measurement: a number in it is {@code number * factor + offset} in coherent SI. */
public record Unit(String symbol, double factor, double offset, Dimension dimension) {
    /** Reads a unit as engineers type it, or throws {@link BadValue}. */
    public static Unit parse(String text) {
        return UnitParser.parse(text, false);
    }

    /** As {@link #parse(String)}, where the dimension wanted settles what {@code lb} and {@code g} mean. */
    public static Unit parse(String text, Dimension wanted) {
        Unit usual = parse(text);
        if (usual.dimension.equals(wanted)) {
            return usual;
        }
        Unit other = UnitParser.parse(text, true);
        return other.dimension.equals(wanted) ? other : usual;
    }

    public double toSi(double number) {
        return number * factor + offset;
    }

    public double fromSi(double value) {
        return (value - offset) / factor;
    }
}
