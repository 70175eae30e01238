package dev.proofload.units;

import dev.proofload.text.BadValue;
import java.util.StringJoiner;

/**
 * Powers of the base quantities, in sixtieths so that square and cube roots stay exact. Angle is a base quantity,
 * which keeps a bare number from passing as one.
 *
 * @param reading a temperature on a scale, as opposed to a difference of two
 */
public record Dimension(int length, int mass, int time, int temperature, int angle, boolean reading) {
    private static final int WHOLE = 60;
    private static final int HIGHEST_POWER = 100;

    public static final Dimension NONE = of(0, 0, 0, 0, 0);
    public static final Dimension TEMPERATURE = new Dimension(0, 0, 0, WHOLE, 0, true);

    static Dimension of(int length, int mass, int time, int temperature, int angle) {
        return new Dimension(length * WHOLE, mass * WHOLE, time * WHOLE, temperature * WHOLE, angle * WHOLE, false);
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                length + other.length,
                mass + other.mass,
                time + other.time,
                temperature + other.temperature,
                angle + other.angle,
                false);
    }

    public Dimension power(double exponent) {
        return new Dimension(
                scale(length, exponent),
                scale(mass, exponent),
                scale(time, exponent),
                scale(temperature, exponent),
                scale(angle, exponent),
                false);
    }

    private static int scale(int power, double exponent) {
        double scaled = power * exponent;
        if (!(Math.abs(scaled - Math.rint(scaled)) < 1e-6 && Math.abs(scaled) <= HIGHEST_POWER * WHOLE)) {
            throw new BadValue("the power " + exponent + " leaves no sensible unit; divide by a unit first");
        }
        return (int) Math.rint(scaled);
    }

    /** The unit in which a system shows this dimension. */
    public Unit unit(UnitSystem system) {
        Measure measure = Measure.of(this);
        if (measure != null) {
            return measure.unit(system);
        }
        boolean si = system == UnitSystem.SI;
        var factors = new StringJoiner("*");
        addFactor(factors, si ? "N" : "lbf", mass);
        addFactor(factors, si ? "mm" : "in", length - mass);
        addFactor(factors, "s", time + 2 * mass);
        addFactor(factors, si ? "deltaC" : "deltaF", temperature);
        addFactor(factors, "rad", angle);
        return Unit.parse(factors.toString());
    }

    private static void addFactor(StringJoiner factors, String name, int power) {
        if (power != 0) {
            String exponent = power % WHOLE == 0 ? "" + power / WHOLE : "" + (double) power / WHOLE;
            factors.add(power == WHOLE ? name : name + "^" + exponent);
        }
    }

    /** In words, for messages: "a length". */
    public String describe() {
        Measure measure = Measure.of(this);
        return measure == null ? "a quantity in " + unit(UnitSystem.SI).symbol() : measure.describe();
    }
}
