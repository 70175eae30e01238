package dev.proofload.units;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A sort of quantity, with the one unit in which each system shows it. Of two with one dimension, the first leads. */
@SuppressWarnings("ImmutableEnumChecker") // Unit is a record of immutable parts
public enum Measure {
    NUMBER("", ""),
    LENGTH("mm", "in"),
    AREA("mm^2", "in^2"),
    VOLUME("mm^3", "in^3"),
    SECOND_MOMENT("mm^4", "in^4"),
    WARPING_CONSTANT("mm^6", "in^6"),
    FORCE("N", "lbf"),
    MOMENT("N*m", "lbf*in"),
    ENERGY("J", "in*lbf"),
    STRESS("MPa", "psi"),
    FORCE_PER_LENGTH("N/mm", "lbf/in"),
    MOMENT_PER_LENGTH("N*m/m", "lbf*in/in"),
    ROTATIONAL_STIFFNESS("N*m/rad", "lbf*in/rad"),
    STRESS_INTENSITY("MPa*m^0.5", "ksi*in^0.5"),
    ANGLE("deg", "deg"),
    ANGLE_PER_LENGTH("deg/m", "deg/ft"),
    FREQUENCY("Hz", "Hz"),
    TIME("s", "s"),
    VELOCITY("m/s", "ft/s"),
    ACCELERATION("m/s^2", "ft/s^2"),
    MASS("kg", "lbm"),
    DENSITY("kg/m^3", "lbm/in^3"),
    POWER("kW", "hp"),
    TEMPERATURE("degC", "degF"),
    TEMPERATURE_DIFFERENCE("deltaC", "deltaF"),
    THERMAL_EXPANSION("1/K", "1/degF");

    private static final Map<Dimension, Measure> BY_DIMENSION =
            Arrays.stream(values()).collect(Collectors.toMap(Measure::dimension, m -> m, (first, second) -> first));

    private final Unit si;
    private final Unit us;

    Measure(String si, String us) {
        this.si = Unit.parse(si);
        this.us = Unit.parse(us);
    }

    public static @Nullable Measure of(Dimension dimension) {
        return BY_DIMENSION.get(dimension);
    }

    public Dimension dimension() {
        return si.dimension();
    }

    public Unit unit(UnitSystem system) {
        return system == UnitSystem.SI ? si : us;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** In words, for messages: "a length". */
    public String describe() {
        return switch (this) {
            case NUMBER -> "a plain number";
            case STRESS -> "a stress or pressure";
            default -> ("aeiou".indexOf(label().charAt(0)) < 0 ? "a " : "an ") + label();
        };
    }
}
