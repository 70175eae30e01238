package dev.proofload.analysis.strength;

import dev.proofload.analysis.Plot;
import dev.proofload.analysis.StressState;
import dev.proofload.units.Measure;
import java.util.List;

/** Draws the three circles of a stress state. */
final class MohrCircles {
    private MohrCircles() {}

    static Plot of(StressState state) {
        return new Plot(
                "Mohr's circles",
                new Plot.Axis("Normal stress", Measure.STRESS),
                new Plot.Axis("Shear stress", Measure.STRESS),
                true,
                List.of(
                        circle(Plot.Style.LINE, state.first(), state.third()),
                        circle(Plot.Style.DASHED, state.first(), state.second()),
                        circle(Plot.Style.DASHED, state.second(), state.third())),
                List.of(
                        new Plot.Marker("σ1", state.first(), 0),
                        new Plot.Marker("σ2", state.second(), 0),
                        new Plot.Marker("σ3", state.third(), 0),
                        new Plot.Marker("τ max", (state.first() + state.third()) / 2, state.tresca() / 2)));
    }

    private static Plot.Curve circle(Plot.Style style, double greater, double lesser) {
        return Plot.Curve.circle("", style, (greater + lesser) / 2, 0, (greater - lesser) / 2);
    }
}
