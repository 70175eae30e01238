package dev.proofload.sizing;

import dev.proofload.fields.Range;
import dev.proofload.units.Digits;
import dev.proofload.units.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that are tried: those of four significant digits in the unit shown, or whole ones. As no others are
 * tried, an answer needs no rounding afterwards, and is itself a value that was checked.
 */
final class Lattice {
    private static final MathContext SIGNIFICANT = new MathContext(4);

    /** Steps of 5%, a quarter of the width of the narrowest usual keep-out band, that around a resonance. */
    private static final double FINE_STEP = 1.05;

    private static final double FINE_REACH = 1e3;
    private static final double COARSE_STEP = 1.5;
    private static final double REACH = 1e6;

    /** With no value to start from, the search must find the order of magnitude too. */
    private static final double BLIND_REACH = 1e12;

    private static final int HOTTEST_KELVIN = 2500;
    private static final int KELVIN_STEP = 10;

    private final Range range;
    private final Unit unit;
    private final boolean whole;
    private final @Nullable Double given;
    private final boolean blind;
    private final double scale;
    private final int mostDecimals;

    /** @param given the field's present value in coherent SI, if it has one */
    Lattice(Variable variable, Unit unit, @Nullable Double given) {
        this.range = variable.member().range();
        this.unit = unit;
        this.whole = variable.whole();
        this.given = given;
        double start = given == null ? 0 : Math.abs(unit.fromSi(given));
        blind = start == 0;
        scale = blind ? 1 : start;
        int finest = (int) Math.ceil(Math.log10(REACH / scale));
        mostDecimals = whole ? 0 : unit.dimension().reading() ? 1 : finest;
    }

    /** Where the search starts: a spread over all that the field allows, with the present value as it is. */
    SortedSet<BigDecimal> spread() {
        var numbers = new TreeSet<BigDecimal>();
        if (unit.dimension().reading()) {
            for (int kelvin = KELVIN_STEP; kelvin <= HOTTEST_KELVIN; kelvin += KELVIN_STEP) {
                numbers.add(round(unit.fromSi(kelvin)));
            }
        } else {
            numbers.add(BigDecimal.ZERO);
            double ratio = 1 / REACH;
            while (ratio <= (blind ? BLIND_REACH : REACH)) {
                numbers.add(round(scale * ratio));
                numbers.add(round(-scale * ratio));
                boolean near = blind || (ratio >= 1 / FINE_REACH && ratio < FINE_REACH);
                ratio *= near ? FINE_STEP : COARSE_STEP;
            }
        }
        for (double end : new double[] {range.least(), range.most()}) {
            if (Double.isFinite(end)) {
                numbers.add(round(unit.fromSi(end)));
            }
        }
        if (given != null) {
            numbers.add(BigDecimal.valueOf(Digits.clean(unit.fromSi(given))));
        }
        numbers.removeIf(number -> !range.holds(unit.toSi(number.doubleValue()))
                || (whole && number.abs().doubleValue() > Integer.MAX_VALUE));
        return numbers;
    }

    /** The number nearest the middle of two, or none if they are neighbours. */
    @Nullable
    BigDecimal between(BigDecimal low, BigDecimal high) {
        BigDecimal middle = round((low.doubleValue() + high.doubleValue()) / 2);
        return middle.compareTo(low) > 0 && middle.compareTo(high) < 0 ? middle : null;
    }

    private BigDecimal round(double number) {
        BigDecimal exact = BigDecimal.valueOf(number);
        BigDecimal rounded = whole ? exact : exact.round(SIGNIFICANT);
        return rounded.scale() > mostDecimals ? exact.setScale(mostDecimals, RoundingMode.HALF_UP) : rounded;
    }
}
