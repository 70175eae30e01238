package dev.proofload.units;

import dev.proofload.text.BadValue;
import dev.proofload.text.Limits;
import dev.proofload.text.Spelling;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads products and quotients of named units: {@code N/mm²}, {@code ft-kips}, {@code MPa*m^0.5}. */
final class UnitParser {
    private static final int MOST_REMEMBERED = 2000;
    private static final Map<String, Unit> REMEMBERED = new ConcurrentHashMap<>();
    private static final Pattern NAME = Pattern.compile("[A-Za-z]+|%|1(?=\\s*/)");
    private static final Pattern POWER = Pattern.compile("\\^\\(?(-?\\d{1,2}(?:\\.\\d+)?)(?:/(\\d)(?=\\)))?|(\\d)");
    private static final Pattern JOINT = Pattern.compile("\\s*([*/])\\s*|[-.](?=[A-Za-z(])|\\s+");

    private final String typed;
    private final String text;
    private final boolean secondMeaning;
    private int at;

    private UnitParser(String typed, boolean secondMeaning) {
        this.typed = typed;
        this.text = plain(typed);
        this.secondMeaning = secondMeaning;
    }

    static Unit parse(String typed, boolean secondMeaning) {
        if (typed.length() > Limits.QUANTITY_CHARACTERS) {
            throw new BadValue("the unit " + Spelling.quote(typed) + " is longer than " + Limits.QUANTITY_CHARACTERS
                    + " characters");
        }
        String key = secondMeaning ? "\n" + typed : typed;
        Unit unit = REMEMBERED.get(key);
        if (unit == null) {
            unit = new UnitParser(typed, secondMeaning).whole();
            if (REMEMBERED.size() < MOST_REMEMBERED) {
                REMEMBERED.put(key, unit);
            }
        }
        return unit;
    }

    private static String plain(String typed) {
        return typed.strip()
                .replaceAll("[·⋅•×]", "*")
                .replaceAll("[µμ]", "u")
                .replaceAll("(?:[°º˚]|\\bdeg(?:rees?)? ) ?([CFRcfr])\\b", "deg$1")
                .replaceAll("[°º˚]", "deg")
                .replace("℃", "degC")
                .replace("℉", "degF")
                .replaceAll("[\"″”“]|''", "in")
                .replaceAll("['′’]", "ft")
                .replace("⁻¹", "^-1")
                .replace("²", "^2")
                .replace("³", "^3")
                .replace("⁴", "^4")
                .replace("⁶", "^6")
                .replace("**", "^")
                .replaceAll("\\*? ?(?:√|sqrt)\\(?([a-z]+)\\)?", "*$1^0.5")
                .replaceAll(" ?\\(g\\)$", "")
                .replaceAll("\\bin\\.(?![A-Za-z])", "in")
                .replaceFirst("^/", "1/");
    }

    private Unit whole() {
        if (text.isEmpty()) {
            return new Unit("", 1, 0, Dimension.NONE);
        }
        Unit unit = product();
        if (at < text.length() || !Double.isFinite(unit.factor()) || unit.factor() == 0) {
            throw unreadable();
        }
        return new Unit(typed, unit.factor(), unit.offset(), unit.dimension());
    }

    /** A temperature scale keeps its offset only when it stands alone; in a product it is a difference. */
    private Unit product() {
        Unit unit = factor();
        for (MatchResult joint = take(JOINT); joint != null; joint = take(JOINT)) {
            Unit next = raise(factor(), "/".equals(joint.group(1)) ? -1 : 1);
            unit = new Unit(
                    "", unit.factor() * next.factor(), 0, unit.dimension().times(next.dimension()));
        }
        return unit;
    }

    private Unit factor() {
        Unit unit;
        if (skip('(')) {
            unit = product();
            if (!skip(')')) {
                throw unreadable();
            }
        } else {
            MatchResult name = take(NAME);
            if (name == null) {
                throw unreadable();
            }
            unit = name.group().equals("1")
                    ? new Unit("", 1, 0, Dimension.NONE)
                    : UnitNames.named(name.group(), secondMeaning);
        }
        MatchResult power = take(POWER);
        if (power == null) {
            return unit;
        }
        if (power.group().contains("(") && !skip(')')) {
            throw unreadable();
        }
        double exponent = Double.parseDouble(power.group(power.group(1) == null ? 3 : 1));
        return raise(unit, power.group(2) == null ? exponent : exponent / Double.parseDouble(power.group(2)));
    }

    private static Unit raise(Unit unit, double exponent) {
        return new Unit(
                "", Math.pow(unit.factor(), exponent), 0, unit.dimension().power(exponent));
    }

    private @Nullable MatchResult take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.toMatchResult();
    }

    private boolean skip(char symbol) {
        boolean there = at < text.length() && text.charAt(at) == symbol;
        at += there ? 1 : 0;
        return there;
    }

    private BadValue unreadable() {
        return new BadValue("cannot read the unit " + Spelling.quote(typed) + "; write it like `N*m` or `kg/m^3`");
    }
}
