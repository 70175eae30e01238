package dev.proofload.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them. */
public final class Digits {
    private static final int SIGNIFICANT = 4;
    private static final int MEANINGFUL = 14;
    private static final int LARGEST_EXACT_POWER = 22;

    private Digits() {}

    /** Four significant digits, but no whole digit dropped below a million. */
    public static String format(double number) {
        double size = Math.abs(number);
        if (!Double.isFinite(number)) {
            return String.valueOf(number);
        }
        int digits = size >= 1e4 && size < 1e6 ? (int) Math.log10(size) + 1 : SIGNIFICANT;
        BigDecimal rounded =
                BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
        if (size == 0 || (size >= 1e-4 && size < 1e9)) {
            return rounded.toPlainString();
        }
        int exponent = rounded.precision() - rounded.scale() - 1;
        return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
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
        if (decimals < 0 || decimals > LARGEST_EXACT_POWER) {
            return number;
        }
        double scale = Math.pow(10, decimals);
        return Math.rint(number * scale) / scale;
    }
}
