package dev.proofload.analysis;

import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;

/** Draws stress amplitude against mean stress, with the line of failure and the design's point. */
public final class FatigueDiagram {
    private FatigueDiagram() {}

    /** A line of failure. */
    public enum Line {
        GOODMAN("Goodman"),
        GERBER("Gerber"),
        SINES("Sines");

        private final String label;

        Line(String label) {
            this.label = label;
        }

        /** The share of the endurance limit that is left at this share of the ultimate strength. */
        private double amplitude(double mean) {
            return switch (this) {
                case GOODMAN -> 1 - mean;
                case GERBER -> 1 - mean * mean;
                case SINES -> 1;
            };
        }
    }

    /** From the values {@code meanStress}, {@code alternatingStress} and the two named; none if one is unknown. */
    public static List<Plot> of(Line line, Plot.Values values, String enduranceName, String ultimateName) {
        Double mean = values.number("meanStress");
        Double amplitude = values.number("alternatingStress");
        Double endurance = values.number(enduranceName);
        Double ultimate = values.number(ultimateName);
        if (mean == null || amplitude == null || endurance == null || ultimate == null) {
            return List.of();
        }
        double reach = max(1, orZero(values.number("fatigueSafetyFactor")));
        reach = mean > 0 ? min(reach, max(1, ultimate / mean)) : reach;
        return List.of(new Plot(
                line.label + " diagram",
                new Plot.Axis("Mean stress", STRESS),
                new Plot.Axis("Stress amplitude", STRESS),
                false,
                List.of(
                        Plot.Curve.of(
                                line.label + " line",
                                Plot.Style.LINE,
                                0,
                                ultimate,
                                x -> endurance * line.amplitude(x / ultimate)),
                        Plot.Curve.line("Load line", Plot.Style.DASHED, 0, 0, reach * mean, reach * amplitude)),
                List.of(new Plot.Marker("Design", mean, amplitude))));
    }
}
