package dev.proofload.units;

import dev.proofload.text.BadValue;
import dev.proofload.text.Limits;
import dev.proofload.text.Spelling;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads quantities as engineers type them. What is wrong or could mean two things throws {@link BadValue}. */
public final class Quantities {
    private static final int LONGEST = Limits.QUANTITY_CHARACTERS;
    private static final double INCHES_PER_FOOT = 12;
    private static final Pattern FRACTION = Pattern.compile("(?:(\\d+)(?: +| ?- ?))?(\\d+) ?/ ?(\\d+)(?![\\d.,])");
    private static final Pattern DECIMAL =
            Pattern.compile("(\\d{1,3}(?: \\d{3})+(?:[.,]\\d+)?(?![\\d/])|[\\d.,]*\\d[.]?)([eE][-+]?\\d+)?");
    private static final Pattern FEET_AND_INCHES = Pattern.compile("(\\d+) ?(?:ft|['′’]) ?-? ?(\\d.*(?:in|[\"″”]|''))");

    /** A number and the unit that was typed beside it. */
    public record Typed(double number, String unit) {}

    private Quantities() {}

    /** The value in coherent SI, which must have the given dimension. */
    public static double parse(String text, Dimension wanted) {
        Typed typed = split(text);
        if (typed.unit().isEmpty() && !wanted.equals(Dimension.NONE)) {
            if (typed.number() == 0 && !wanted.reading()) {
                return 0;
            }
            throw new BadValue(Spelling.quote(text) + " needs a unit, as in `" + text.strip() + " "
                    + wanted.unit(UnitSystem.SI).symbol() + "` or `" + text.strip() + " "
                    + wanted.unit(UnitSystem.US).symbol() + "`");
        }
        Unit unit = Unit.parse(typed.unit(), wanted);
        if (!unit.dimension().equals(wanted)) {
            throw new BadValue(Spelling.quote(text) + " is " + unit.dimension().describe() + ", but "
                    + wanted.describe() + " is needed" + (wanted.equals(Dimension.NONE) ? "" : examples(wanted)));
        }
        return convert(text, typed, unit);
    }

    /** A quantity of whatever dimension its unit has. */
    public static Quantity parse(String text) {
        Typed typed = split(text);
        Unit unit = Unit.parse(typed.unit());
        return Quantity.of(convert(text, typed, unit), unit.dimension());
    }

    private static String examples(Dimension wanted) {
        return "; use a unit such as " + wanted.unit(UnitSystem.SI).symbol() + " or "
                + wanted.unit(UnitSystem.US).symbol();
    }

    private static double convert(String text, Typed typed, Unit unit) {
        double value = unit.toSi(typed.number());
        if (!Double.isFinite(value)) {
            throw new BadValue(Spelling.quote(text) + " is not a finite number");
        }
        if (unit.dimension().reading() && value < 0) {
            throw new BadValue(Spelling.quote(text) + " is below absolute zero");
        }
        return value + 0.0;
    }

    /** Separates the number from its unit, which is not examined. */
    public static Typed split(String typed) {
        if (typed.length() > LONGEST) {
            throw new BadValue(Spelling.quote(typed) + " is longer than " + LONGEST + " characters");
        }
        Typed simple = simple(typed);
        if (simple != null) {
            return simple;
        }
        String text = plain(typed);
        double sign = text.startsWith("-") ? -1 : 1;
        if (text.startsWith("-") || text.startsWith("+")) {
            text = text.substring(1).stripLeading();
        }
        Matcher feet = FEET_AND_INCHES.matcher(text);
        if (feet.matches()) {
            Typed inches = split(feet.group(2));
            return new Typed(sign * (INCHES_PER_FOOT * Double.parseDouble(feet.group(1)) + inches.number), inches.unit);
        }
        Matcher number = FRACTION.matcher(text);
        double value;
        if (number.lookingAt()) {
            value = fraction(typed, number);
        } else if (number.usePattern(DECIMAL).lookingAt()) {
            value = Double.parseDouble(digits(number.group(1)) + Objects.toString(number.group(2), ""));
        } else {
            throw new BadValue(Spelling.quote(typed) + " does not start with a number");
        }
        return new Typed(sign * value, text.substring(number.end()).strip());
    }

    /** Reads the usual form, such as {@code 12.7 mm}, without regular expressions. Null for any other. */
    private static @Nullable Typed simple(String text) {
        int end = 0;
        int points = 0;
        for (; end < text.length() && text.charAt(end) != ' '; end++) {
            char c = text.charAt(end);
            if (c == '.' ? ++points > 1 || end == 0 : c < '0' || c > '9') {
                return null;
            }
        }
        String unit = text.substring(Math.min(end + 1, text.length()));
        for (int i = 0; i < unit.length(); i++) {
            char c = unit.charAt(i);
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            if (!letter && (i == 0 || (c != '*' && c != '/'))) {
                return null;
            }
        }
        return end == 0 ? null : new Typed(Double.parseDouble(text.substring(0, end)), unit);
    }

    private static String plain(String typed) {
        var text = new StringBuilder(typed.length());
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            if ((c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞')) {
                text.append(' ')
                        .append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC)
                                .replace('⁄', '/'));
            } else if (Character.isSpaceChar(c) || c == '\t') {
                text.append(' ');
            } else {
                text.append(c == '−' || c == '–' ? '-' : c);
            }
        }
        return text.toString().strip();
    }

    private static double fraction(String typed, Matcher parts) {
        double above = Double.parseDouble(parts.group(2));
        double below = Double.parseDouble(parts.group(3));
        if (below == 0 || (parts.group(1) != null && above >= below)) {
            throw new BadValue(Spelling.quote(typed) + " is not a proper fraction; write it like `1 1/4`");
        }
        return (parts.group(1) == null ? 0 : Double.parseDouble(parts.group(1))) + above / below;
    }

    /** Digits with a decimal point and no grouping. */
    private static String digits(String typed) {
        String text = typed.replace(" ", "");
        if (text.indexOf(',') < 0 && text.indexOf('.') == text.lastIndexOf('.')) {
            return text;
        }
        if (typed.matches("[1-9]\\d{0,2},\\d{3}")) {
            throw new BadValue(Spelling.quote(typed) + " could mean " + text.replace(",", "") + " or "
                    + text.replace(',', '.') + "; write one of those");
        }
        if (text.matches("\\d+,\\d+|[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?")) {
            return text.replace(".", "").replace(',', '.');
        }
        if (text.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?")) {
            return text.replace(",", "");
        }
        throw new BadValue(Spelling.quote(typed) + " is not a number; write it like `1250.5`");
    }
}
