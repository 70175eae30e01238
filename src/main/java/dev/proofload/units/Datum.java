package dev.proofload.units;

/** A value in a result: a quantity, a text or a flag. */
public sealed interface Datum permits Quantity, Datum.Text, Datum.Flag {
    String format(UnitSystem system);

    /** Wraps a Double, which has the given measure, or a Boolean or a String. */
    static Datum of(Object value, Measure measure) {
        if (value instanceof Double number) {
            return Quantity.of(number, measure);
        }
        return value instanceof Boolean flag ? new Flag(flag) : new Text(value.toString());
    }

    /** A choice or a free text. */
    record Text(String text) implements Datum {
        @Override
        public String format(UnitSystem system) {
            return text;
        }
    }

    /** True or false. */
    record Flag(boolean flag) implements Datum {
        @Override
        public String format(UnitSystem system) {
            return String.valueOf(flag);
        }
    }
}
