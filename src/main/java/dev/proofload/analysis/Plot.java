package dev.proofload.analysis;

import dev.proofload.units.Measure;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an engineer would sketch for an element, as data in coherent SI. Reports decide how it looks.
 *
 * @param toScale both axes have one scale, as a drawing or Mohr's circles need
 */
public record Plot(String title, Axis x, Axis y, boolean toScale, List<Curve> curves, List<Marker> markers) {
    private static final int SAMPLES = 100;

    /** Makes an element's plots once the rules have run, as some show values that rules derive. */
    public interface Sketch {
        List<Plot> draw(Values values);
    }

    /** An element's numbers by name: fields, defaults, and computed and derived values. */
    public interface Values {
        @Nullable
        Double number(String name);
    }

    /** An axis. */
    public record Axis(String label, Measure measure) {}

    /** A point. */
    public record Point(double x, double y) {}

    /** A point that the report calls out, such as the design's own. */
    public record Marker(String label, double x, double y) {}

    /** What a curve stands for. */
    public enum Style {
        /** A result. */
        LINE,
        /** A limit or a construction line. */
        DASHED,
        /** A diagram, shaded down to the x axis. */
        FILLED,
        /** Material, such as a weld. */
        THICK
    }

    /** Points joined by straight lines. An empty label keeps it out of the legend. */
    public record Curve(String label, Style style, List<Point> points) {
        public static Curve of(String label, Style style, double from, double to, DoubleUnaryOperator function) {
            return sampled(label, style, share -> {
                double x = from + share * (to - from);
                return new Point(x, function.applyAsDouble(x));
            });
        }

        public static Curve line(String label, Style style, double x1, double y1, double x2, double y2) {
            return new Curve(label, style, List.of(new Point(x1, y1), new Point(x2, y2)));
        }

        public static Curve circle(String label, Style style, double x, double y, double radius) {
            return sampled(
                    label,
                    style,
                    share -> new Point(
                            x + radius * Math.cos(2 * Math.PI * share), y + radius * Math.sin(2 * Math.PI * share)));
        }

        private static Curve sampled(String label, Style style, java.util.function.DoubleFunction<Point> at) {
            return new Curve(
                    label,
                    style,
                    IntStream.rangeClosed(0, SAMPLES)
                            .mapToObj(i -> at.apply((double) i / SAMPLES))
                            .toList());
        }
    }
}
