package dev.proofload.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Numbers as people read them. */
public final class Digits {
    private static final int SIGNIFICANT = 4;
    private static final int MEANINGFUL = 14;
    private static final int LONGEST = 20;
    private static final double NEAR_TIE = 0.4999;

    /** Those that a double holds exactly. */
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private Digits() {}

    /** Four significant digits, but no whole digit dropped below a million. */
    public static String format(double number) {
        double size = Math.abs(number);
        if (!Double.isFinite(number)) {
            return String.valueOf(number);
        }
        int digits = size >= 1e4 && size < 1e6 ? exponent(size) + 1 : SIGNIFICANT;
        boolean plain = size == 0 || (size >= 1e-4 && size < 1e9);
        int decimals = plain && size > 0 ? digits - 1 - exponent(size) : -1;
        // Half up, from the shortest decimal form. Finding that form is slow, and matters only near a tie.
        if (decimals >= 0) {
            double scaled = number * POWERS_OF_TEN[decimals];
            if (Math.abs(scaled - Math.round(scaled)) < NEAR_TIE) {
                return decimal(Math.round(scaled), decimals);
            }
        }
        BigDecimal rounded =
                BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
        if (plain) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    private static int exponent(double size) {
        return (int) Math.floor(Math.log10(size));
    }

    /** The digits with a point before the last {@code decimals} of them, and no zeros trailing behind it. */
    private static String decimal(long digits, int decimals) {
        long rest = Math.abs(digits);
        int places = decimals;
        for (; places > 0 && rest % 10 == 0; rest /= 10) {
            places--;
        }
        var text = new char[LONGEST];
        int start = text.length;
        for (; places >= 0 || rest > 0; rest /= 10) {
            text[--start] = (char) ('0' + rest % 10);
            if (--places == 0) {
                text[--start] = '.';
            }
        }
        if (digits < 0) {
            text[--start] = '-';
        }
        return new String(text, start, text.length - start);
    }

    /** Three decimals. What exceeds 1 never rounds down to it. */
    public static String utilization(double ratio) {
        if (Math.abs(ratio) >= 1e4) {
            return format(ratio);
        }
        double shown = Slack.above(ratio, 1) ? Math.max(ratio, 1.001) : ratio;
        return BigDecimal.valueOf(shown).setScale(3, RoundingMode.HALF_UP).toPlainString();
    }

    /** Turns 12.699999999999998 back into 12.7. */
    public static double clean(double number) {
        if (!Double.isFinite(number) || (number == Math.rint(number) && Math.abs(number) < 1e9)) {
            return number + 0.0;
        }
        int decimals = MEANINGFUL - 1 - exponent(Math.abs(number));
        if (decimals < 0 || decimals >= POWERS_OF_TEN.length) {
            return number;
        }
        double scale = POWERS_OF_TEN[decimals];
        return Math.rint(number * scale) / scale;
    }
}
