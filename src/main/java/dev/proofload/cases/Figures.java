package dev.proofload.cases;

import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import dev.proofload.units.Digits;
import dev.proofload.units.Dimension;
import dev.proofload.units.Quantities;
import dev.proofload.units.Quantity;
import dev.proofload.units.Slack;
import dev.proofload.units.Unit;
import dev.proofload.units.UnitSystem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Compares an expected figure with a computed one, in the unit in which it was written. */
final class Figures {
    static final String USUAL_TOLERANCE = "0.5%";

    /** An expected 0 without an absolute tolerance matches what is smaller than this, in the unit written. */
    private static final double NEARLY_ZERO = 1e-9;

    private Figures() {}

    /** The computed figure and the difference as a report shows them, and whether they agree. */
    record Match(String computed, String difference, boolean holds) {}

    static Match compare(String expected, String tolerance, Quantity actual) {
        Quantities.parse(expected, actual.dimension());
        Quantities.Typed typed = Quantities.split(expected);
        Unit unit = typed.unit().isEmpty() ? actual.unit(UnitSystem.SI) : Unit.parse(typed.unit(), actual.dimension());
        double computed = unit.fromSi(actual.value());
        double difference = computed - typed.number();
        String symbol = unit.symbol().isEmpty() ? "" : " " + unit.symbol();
        String shown = new BigDecimal(computed, new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString()
                + symbol;
        Quantities.Typed allowed = Quantities.split(tolerance);
        Unit allowedUnit = Unit.parse(allowed.unit(), actual.dimension());
        if (!allowedUnit.dimension().equals(Dimension.NONE)) {
            if (!allowedUnit.dimension().power(1).equals(actual.dimension().power(1))) {
                throw new BadValue("the tolerance " + Spelling.quote(tolerance) + " does not suit "
                        + actual.dimension().describe());
            }
            double most = allowed.number() * allowedUnit.factor() / unit.factor();
            return new Match(shown, Digits.format(difference) + symbol, Slack.atMost(Math.abs(difference), most));
        }
        if (typed.number() == 0) {
            return new Match(shown, Digits.format(difference) + symbol, Math.abs(difference) < NEARLY_ZERO);
        }
        double relative = difference / Math.abs(typed.number());
        return new Match(
                shown,
                String.format(Locale.ROOT, "%+.3f%%", 100 * relative),
                Math.abs(relative) <= allowedUnit.toSi(allowed.number()) + Slack.RELATIVE);
    }
}
