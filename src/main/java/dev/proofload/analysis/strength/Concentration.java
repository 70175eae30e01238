package dev.proofload.analysis.strength;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.NUMBER;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.fields.Choices;
import dev.proofload.tables.Table;
import dev.proofload.units.Slack;
import org.jspecify.annotations.Nullable;

/**
 * A stress concentration factor for one load.
 *
 * @param kt absent if it is neither given nor within a fit
 * @param depthRatio depth over radius where Kt comes from a step fit that loses accuracy as this grows; else 0
 */
record Concentration(@Nullable Double kt, double depthRatio) {
    static final Concentration UNKNOWN = new Concentration(null, 0);
    static final Concentration NONE = new Concentration(1.0, 0);

    /** The range of the charts that the step fits follow. */
    private static final double LARGEST_STEP = 3;

    private static final double LARGEST_RADIUS = 0.5;

    static Concentration fitted(boolean inRange, double kt) {
        return inRange ? new Concentration(max(1, kt), 0) : UNKNOWN;
    }

    /** Pilkey's fits to Peterson's charts, for a step from a large to a small diameter or width. */
    static Concentration step(Context context, Notch notch, String load, double large, double small) {
        double radius = known(notch.radius());
        double y = (large - small) / (2 * radius);
        double x = 1 - small / large;
        Table.Row fit = context.table("machine-design/notch-fits").rows(Choices.name(notch.type())).stream()
                .filter(row -> row.text("load").equals(load)
                        && Slack.within(y, row.number("minDepthRatio", NUMBER), row.number("maxDepthRatio", NUMBER)))
                .findFirst()
                .orElse(null);
        if (fit == null || Slack.above(large / small, LARGEST_STEP) || Slack.above(radius / small, LARGEST_RADIUS)) {
            return UNKNOWN;
        }
        double kt = 0;
        for (int i = 4; i >= 1; i--) {
            kt = kt * x
                    + fit.number("a" + i, NUMBER)
                    + fit.number("b" + i, NUMBER) * sqrt(y)
                    + fit.number("c" + i, NUMBER) * y;
        }
        // A shoulder in torsion has a fit of its own for sharp radii.
        return new Concentration(max(1, kt), notch.type() == Notch.Type.SHOULDER && load.equals("torsion") ? 0 : y);
    }

    /** The user's factor, if there is one, in place of this. */
    Concentration orGiven(@Nullable Double given) {
        return given == null ? this : new Concentration(given, 0);
    }

    /** 1 + q(Kt - 1): Standard Handbook of Machine Design, eq. 28.6, and the fatigue factor alike. */
    @Nullable
    Double effective(double sensitivity) {
        return Maybe.map(kt, full -> 1 + sensitivity * (full - 1));
    }

    /** The nominal stress times the full Kt. No stress needs no factor. */
    @Nullable
    Double peak(double nominal) {
        return nominal == 0 ? Double.valueOf(0) : Maybe.product(kt, nominal);
    }
}
