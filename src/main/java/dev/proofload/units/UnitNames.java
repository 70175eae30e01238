package dev.proofload.units;

import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The named units. Factors are the exact definitions of NIST Special Publication 811, Appendix B. */
final class UnitNames {
    private static final double INCH = 0.0254;
    private static final double FOOT = 12 * INCH;
    private static final double POUND = 0.45359237;
    private static final double GRAVITY = 9.80665;
    private static final double POUND_FORCE = POUND * GRAVITY;
    private static final double PSI = POUND_FORCE / (INCH * INCH);
    private static final double RANKINE = 5.0 / 9;
    private static final double TURN = 2 * Math.PI;

    private static final Map<String, Unit> EXACT = new LinkedHashMap<>();
    private static final Map<String, Unit> ANY_CASE = new HashMap<>();
    private static final Map<String, Unit> SECOND_MEANING = new HashMap<>();
    private static final Map<String, String> REFUSED = new HashMap<>();

    static {
        Dimension length = Dimension.of(1, 0, 0, 0, 0);
        define(length, 1, "m meter meters metre metres");
        define(length, 1e-3, "mm millimeter millimeters millimetre millimetres");
        define(length, 1e-2, "cm");
        define(length, 1e-6, "um micron microns");
        define(length, 1e3, "km");
        define(length, INCH, "in inch inches");
        define(length, INCH / 1e3, "thou");
        define(length, INCH / 1e6, "uin");
        define(length, FOOT, "ft foot feet");
        define(length, 3 * FOOT, "yd");

        Dimension force = Dimension.of(1, 1, -2, 0, 0);
        define(force, 1, "N newton newtons");
        define(force, 10, "daN");
        define(force, 1e3, "kN");
        define(force, 1e6, "MN");
        define(force, POUND_FORCE, "lbf lb lbs pound pounds");
        define(force, POUND_FORCE / 16, "ozf");
        define(force, 1e3 * POUND_FORCE, "kip kips klbf");
        define(force, GRAVITY, "kgf");
        define(force, 1e6 * POUND_FORCE, "Mlbf");

        Dimension stress = Dimension.of(-1, 1, -2, 0, 0);
        define(stress, 1, "Pa");
        define(stress, 1e3, "kPa kPag");
        define(stress, 1e6, "MPa MPag");
        define(stress, 1e9, "GPa");
        define(stress, 1e5, "bar barg");
        define(stress, 1e2, "mbar");
        define(stress, PSI, "psi psig");
        define(stress, 1e3 * PSI, "ksi kpsi");
        define(stress, 1e6 * PSI, "Mpsi Msi");
        define(stress, PSI / 144, "psf");
        define(stress, 1e3 * PSI / 144, "ksf");

        Dimension moment = Dimension.of(2, 1, -2, 0, 0);
        define(moment, 1, "Nm J");
        define(moment, 1e3, "kNm kJ");
        define(moment, 1e-3, "Nmm mJ");
        define(moment, 1e6, "MNm MJ");
        define(Dimension.of(0, 1, -2, 0, 0), POUND_FORCE / FOOT, "plf");
        define(Dimension.of(0, 1, -2, 0, 0), 1e3 * POUND_FORCE / FOOT, "klf");

        Dimension mass = Dimension.of(0, 1, 0, 0, 0);
        define(mass, 1, "kg");
        define(mass, 1e-3, "g");
        define(mass, 1e3, "tonne tonnes");
        define(mass, POUND, "lbm");
        define(mass, POUND_FORCE / FOOT, "slug");
        define(Dimension.of(-3, 1, 0, 0, 0), POUND / (FOOT * FOOT * FOOT), "pcf");

        Dimension time = Dimension.of(0, 0, 1, 0, 0);
        define(time, 1, "s sec");
        define(time, 1e-3, "ms");
        define(time, 1e-6, "us");
        define(time, 60, "min");
        define(time, 3600, "h hr");

        Dimension power = Dimension.of(2, 1, -3, 0, 0);
        define(power, 1, "W");
        define(power, 1e3, "kW");
        define(power, 1e6, "MW");
        define(power, 550 * FOOT * POUND_FORCE, "hp");

        Dimension angle = Dimension.of(0, 0, 0, 0, 1);
        define(angle, 1, "rad radian radians");
        define(angle, 1e-3, "mrad");
        define(angle, TURN / 360, "deg degree degrees");
        define(angle, TURN / 360 / 60, "arcmin");
        define(angle, TURN, "rev");
        Dimension frequency = Dimension.of(0, 0, -1, 0, 1);
        define(frequency, TURN, "Hz");
        define(frequency, 1e3 * TURN, "kHz");
        define(frequency, TURN / 60, "rpm");

        define(Dimension.NONE, 0.01, "%");
        define(Dimension.of(0, 0, 0, 1, 0), 1, "deltaC");
        define(Dimension.of(0, 0, 0, 1, 0), RANKINE, "deltaF");
        defineScale(1, 0, "K");
        defineScale(1, 273.15, "degC C");
        defineScale(RANKINE, 459.67 * RANKINE, "degF F");
        defineScale(RANKINE, 0, "degR");

        for (String name : List.of("lb", "lbs", "pound", "pounds")) {
            SECOND_MEANING.put(name, new Unit(name, POUND, 0, mass));
        }
        SECOND_MEANING.put("g", new Unit("g", GRAVITY, 0, Dimension.of(1, 0, -2, 0, 0)));

        refuse(
                "psia bara kpaa mpaa atm",
                "is an absolute pressure, and pressures here are gauge; subtract the atmosphere");
        refuse("ton tons t tf", "could be a short, long or metric ton; write kN, kip, kg or tonne");
        refuse("mil mils", "could be a millimetre or a thousandth of an inch; write mm or thou");
        refuse("mpa", "could be a millipascal or a megapascal; write MPa");
        refuse("mn", "could be a millinewton or a meganewton; write N or MN");
        refuse("mj mnm", "could be milli or mega; write J or N*m");
        refuse("mw", "could be a milliwatt or a megawatt; write W or MW");
        refuse("k", "could be kelvin or kips; write K or kip");
    }

    private UnitNames() {}

    private static void define(Dimension dimension, double factor, String names) {
        Stream.of(names.split(" ", -1)).forEach(name -> add(new Unit(name, factor, 0, dimension)));
    }

    private static void defineScale(double factor, double offset, String names) {
        Stream.of(names.split(" ", -1)).forEach(name -> add(new Unit(name, factor, offset, Dimension.TEMPERATURE)));
    }

    private static void add(Unit unit) {
        EXACT.put(unit.symbol(), unit);
        ANY_CASE.put(unit.symbol().toLowerCase(Locale.ROOT), unit);
    }

    private static void refuse(String names, String reason) {
        Stream.of(names.split(" ", -1)).forEach(name -> REFUSED.put(name, reason));
    }

    static Unit named(String name, boolean secondMeaning) {
        String lower = name.toLowerCase(Locale.ROOT);
        Unit unit = secondMeaning ? SECOND_MEANING.get(lower) : null;
        if (unit == null) {
            unit = EXACT.get(name.equals("Mpa") || name.equals("MPA") ? "MPa" : name);
        }
        if (unit != null) {
            return unit;
        }
        String refusal = REFUSED.get(lower);
        if (refusal != null) {
            throw new BadValue(Spelling.quote(name) + " " + refusal);
        }
        unit = ANY_CASE.get(lower);
        // Between milli and mega, case is all there is to go by; MM and M are the exceptions that drawings use.
        if (unit != null
                && (unit.symbol().charAt(0) == name.charAt(0) || !lower.startsWith("m") || name.matches("MM?|MIN"))) {
            return unit;
        }
        String nearest = Spelling.nearest(name, EXACT.keySet());
        throw new BadValue(
                "unknown unit " + Spelling.quote(name) + (nearest == null ? "" : "; did you mean `" + nearest + "`?"));
    }
}
