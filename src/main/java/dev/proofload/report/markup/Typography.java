package dev.proofload.report.markup;

import dev.proofload.units.Datum;
import dev.proofload.units.Digits;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.util.regex.Pattern;

/** Numbers and units as a book prints them, in plain characters: 2.5×10⁹ mm⁴, N·m, °F. */
public final class Typography {
    private static final String PLAIN = "-0123456789";
    private static final String RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Pattern WHOLE_POWER = Pattern.compile("\\^(-?\\d++)(?!\\.)");

    private Typography() {}

    public static String datum(Datum datum, UnitSystem units) {
        if (!(datum instanceof Quantity quantity)) {
            return datum.format(units);
        }
        String unit = unit(quantity.unit(units).symbol());
        return number(quantity.in(units)) + (unit.isEmpty() ? "" : "\u00a0" + unit);
    }

    public static String number(double number) {
        String[] parts = Digits.format(number).split("e", 2);
        return parts[0].replace('-', '−') + (parts.length > 1 ? "×10" + raised(parts[1]) : "");
    }

    public static String unit(String symbol) {
        String spelled = symbol.replaceAll("([A-Za-z]+)\\^0\\.5(?!\\d)", "√$1")
                .replaceAll("deg([CF])", "°$1")
                .replaceAll("delta([CF])", "Δ°$1")
                .replace('*', '·');
        return WHOLE_POWER.matcher(spelled).replaceAll(power -> raised(power.group(1)));
    }

    /** A whole number as an exponent. */
    public static String raised(String digits) {
        var raised = new StringBuilder();
        digits.chars().forEach(digit -> raised.append(RAISED.charAt(PLAIN.indexOf(digit))));
        return raised.toString();
    }
}
