package dev.proofload.report.plot;

import dev.proofload.report.markup.Typography;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;

/** The range of an axis in the units shown, and its round ticks. */
record Scale(double low, double high) {
    private static final int MOST_INTERVALS = 6;
    private static final double MARGIN = 0.06;

    /** A spread below this share of the values is rounding noise, and is drawn as a constant. */
    private static final double FLAT = 1e-6;

    /** A place on the axis and its figure. */
    record Tick(double value, String label) {}

    /** With a margin, except where the data start or end at zero. */
    static Scale covering(double least, double greatest) {
        double size = Math.max(Math.abs(least), Math.abs(greatest));
        if (!(least <= greatest) || size < Float.MIN_NORMAL) {
            return new Scale(-1, 1);
        }
        if (greatest - least <= FLAT * size) {
            return covering(Math.min(least, 0), Math.max(greatest, 0));
        }
        double margin = MARGIN * (greatest - least);
        return new Scale(least == 0 ? 0 : least - margin, greatest == 0 ? 0 : greatest + margin);
    }

    /** Centred on the data, for a drawing to scale that needs at least so much to a pixel. */
    static Scale around(DoubleSummaryStatistics data, double perPixel, double pixels) {
        double middle = data.getCount() == 0 ? 0 : (data.getMin() + data.getMax()) / 2;
        double half = (perPixel > Float.MIN_NORMAL ? perPixel : 0.01) * pixels * (0.5 + 2 * MARGIN);
        double resolved = Math.max(half, FLAT * Math.abs(middle));
        return new Scale(middle - resolved, middle + resolved);
    }

    double span() {
        return high - low;
    }

    double share(double value) {
        return (value - low) / span();
    }

    /** The power of ten that the axis's title takes over from very large or very small figures. */
    int exponent() {
        int digits = (int) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
        return digits >= 5 || digits < -3 ? Math.floorDiv(digits, 3) * 3 : 0;
    }

    List<Tick> ticks() {
        int power = (int) Math.floor(Math.log10(span() / MOST_INTERVALS));
        BigDecimal step = LongStream.of(1, 2, 5, 10, 20)
                .mapToObj(multiple -> BigDecimal.valueOf(multiple, -power))
                .filter(candidate -> span() / candidate.doubleValue() <= MOST_INTERVALS)
                .findFirst()
                .orElseThrow();
        return LongStream.rangeClosed(
                        (long) Math.ceil(low / step.doubleValue()), (long) Math.floor(high / step.doubleValue()))
                .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
                .map(value -> new Tick(
                        value.doubleValue(),
                        value.movePointLeft(exponent())
                                .stripTrailingZeros()
                                .toPlainString()
                                .replace('-', '−')))
                .toList();
    }

    String title(String label, String unit) {
        String factor = exponent() == 0 ? "" : "10" + Typography.raised(String.valueOf(exponent()));
        String bracketed = (factor + " " + Typography.unit(unit)).strip();
        return bracketed.isEmpty() ? label : label + " [" + bracketed + "]";
    }
}
