package dev.proofload.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Numbers as people read them. */
public final class Digits {
    private static final int SIGNIFICANT = 4;
    private static final int MEANINGFUL = 14;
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
        int digits = size >= 1e4 && size < 1e6 ? (int) Math.log10(size) + 1 : SIGNIFICANT;
        BigDecimal rounded = round(number, digits);
        if (size == 0 || (size >= 1e-4 && size < 1e9)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Half up, from the shortest decimal form. Finding that form is slow, and matters only near a tie. */
    private static BigDecimal round(double number, int digits) {
        double size = Math.abs(number);
        int decimals = size == 0 ? -1 : digits - 1 - (int) Math.floor(Math.log10(size));
        if (decimals >= 0 && decimals < POWERS_OF_TEN.length) {
            double scaled = number * POWERS_OF_TEN[decimals];
            long whole = Math.round(scaled);
            if (Math.abs(scaled - whole) < NEAR_TIE) {
                for (; whole % 10 == 0; whole /= 10) {
                    decimals--;
                }
                return BigDecimal.valueOf(whole, decimals);
            }
        }
        return BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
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
        if (number == 0 || !Double.isFinite(number)) {
            return number + 0.0;
        }
        int decimals = MEANINGFUL - 1 - (int) Math.floor(Math.log10(Math.abs(number)));
        if (decimals < 0 || decimals >= POWERS_OF_TEN.length) {
            return number;
        }
        double scale = POWERS_OF_TEN[decimals];
        return Math.rint(number * scale) / scale;
    }
}
