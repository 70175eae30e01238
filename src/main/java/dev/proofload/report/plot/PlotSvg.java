package dev.proofload.report.plot;

import dev.proofload.analysis.Plot;
import dev.proofload.report.markup.Typography;
import dev.proofload.report.plot.Canvas.Pen;
import dev.proofload.units.Quantity;
import dev.proofload.units.Slack;
import dev.proofload.units.Unit;
import dev.proofload.units.UnitSystem;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Draws a plot as one {@code svg} element, styled by attributes alone. */
public final class PlotSvg {
    private static final int WIDTH = 330;
    private static final Rectangle2D FRAME = new Rectangle2D.Double(44, 32, 272, 156);
    private static final List<String> COLOURS =
            List.of("#1f5fa8", "#c2610c", "#2b7d5a", "#7a4aa5", "#8a6d1d", "#137c8c");
    private static final String FAINT = "#66707c";
    private static final String SHADE = "#dce8f5";
    private static final String MARKER = "#b3261e";
    private static final Pen GRID = Pen.solid("#e4e8ed", 0.6);
    private static final Pen AXIS = Pen.solid("#8993a0", 0.8);

    /** Points closer than this many pixels share a label. */
    private static final double SAME_PLACE = 1.5;

    private final Plot plot;
    private final UnitSystem units;
    private final Unit unitX;
    private final Unit unitY;
    private final Scale scaleX;
    private final Scale scaleY;
    private final List<Plot.Marker> markers;
    private final Canvas canvas = new Canvas();

    private PlotSvg(Plot plot, UnitSystem units) {
        this.plot = plot;
        this.units = units;
        unitX = plot.x().measure().unit(units);
        unitY = plot.y().measure().unit(units);
        markers = plot.markers().stream()
                .filter(marker -> finite(marker.x(), marker.y()))
                .toList();
        var xs = new DoubleSummaryStatistics();
        var ys = new DoubleSummaryStatistics();
        Stream.concat(
                        plot.curves().stream().flatMap(curve -> curve.points().stream()),
                        markers.stream().map(marker -> new Plot.Point(marker.x(), marker.y())))
                .filter(point -> finite(point.x(), point.y()))
                .forEach(point -> {
                    xs.accept(unitX.fromSi(point.x()));
                    ys.accept(unitY.fromSi(point.y()));
                });
        if (plot.curves().stream().anyMatch(curve -> curve.style() == Plot.Style.FILLED)) {
            ys.accept(unitY.fromSi(0));
        }
        if (plot.toScale()) {
            double perPixel = Math.max(
                    (xs.getMax() - xs.getMin()) / FRAME.getWidth(), (ys.getMax() - ys.getMin()) / FRAME.getHeight());
            scaleX = Scale.around(xs, perPixel, FRAME.getWidth());
            scaleY = Scale.around(ys, perPixel, FRAME.getHeight());
        } else {
            scaleX = Scale.covering(xs.getMin(), xs.getMax());
            scaleY = Scale.covering(ys.getMin(), ys.getMax());
        }
    }

    public static String of(Plot plot, UnitSystem units) {
        return new PlotSvg(plot, units).draw();
    }

    private String draw() {
        canvas.heading(plot.title(), 11);
        plot.curves().stream()
                .filter(curve -> curve.style() == Plot.Style.FILLED)
                .forEach(this::shade);
        axes();
        var legend = new Legend(canvas, FRAME.getMaxY() + 28, WIDTH);
        List<List<Point2D>> drawn = curves(legend);
        legend.newLine();
        markers(drawn, legend);
        return canvas.toSvg(plot.title(), WIDTH, (int) Math.ceil(legend.bottom()));
    }

    private void axes() {
        for (Scale.Tick tick : scaleX.ticks()) {
            double x = FRAME.getMinX() + scaleX.share(tick.value()) * FRAME.getWidth();
            canvas.line(tick.value() == 0 ? AXIS : GRID, x, FRAME.getMinY(), x, FRAME.getMaxY());
            canvas.text(tick.label(), x, FRAME.getMaxY() + 12, "middle", FAINT);
        }
        for (Scale.Tick tick : scaleY.ticks()) {
            double y = FRAME.getMaxY() - scaleY.share(tick.value()) * FRAME.getHeight();
            canvas.line(tick.value() == 0 ? AXIS : GRID, FRAME.getMinX(), y, FRAME.getMaxX(), y);
            canvas.text(tick.label(), FRAME.getMinX() - 4, y + 3.5, "end", FAINT);
        }
        canvas.line(AXIS, FRAME.getMinX(), FRAME.getMinY(), FRAME.getMinX(), FRAME.getMaxY());
        canvas.line(AXIS, FRAME.getMinX(), FRAME.getMaxY(), FRAME.getMaxX(), FRAME.getMaxY());
        canvas.text(scaleY.title(plot.y().label(), unitY.symbol()), 0, FRAME.getMinY() - 7, "start", FAINT);
        canvas.text(
                scaleX.title(plot.x().label(), unitX.symbol()), FRAME.getMaxX(), FRAME.getMaxY() + 25, "end", FAINT);
    }

    private void shade(Plot.Curve curve) {
        double base = pixel(0, 0).getY();
        for (List<Point2D> piece : pieces(curve)) {
            var area = new ArrayList<>(piece);
            area.add(new Point2D.Double(piece.get(piece.size() - 1).getX(), base));
            area.add(new Point2D.Double(piece.get(0).getX(), base));
            canvas.fill(SHADE, area);
        }
    }

    /** Curves with one label share a pen and a line of the legend. */
    private List<List<Point2D>> curves(Legend legend) {
        var drawn = new ArrayList<List<Point2D>>();
        var pens = new LinkedHashMap<String, Pen>();
        for (Plot.Curve curve : plot.curves()) {
            String unnamed = curve.style() == Plot.Style.DASHED ? FAINT : COLOURS.get(0);
            Pen pen = curve.label().isEmpty()
                    ? pen(curve.style(), unnamed)
                    : pens.computeIfAbsent(
                            curve.label(), label -> pen(curve.style(), COLOURS.get(pens.size() % COLOURS.size())));
            for (List<Point2D> piece : pieces(curve)) {
                canvas.stroke(pen, piece);
                drawn.add(piece);
            }
        }
        pens.forEach(legend::curve);
        return drawn;
    }

    private static Pen pen(Plot.Style style, String colour) {
        return switch (style) {
            case LINE, FILLED -> Pen.solid(colour, 1.5);
            case DASHED -> new Pen(colour, 1.1, "5 3");
            case THICK -> Pen.solid(colour, 4);
        };
    }

    private void markers(List<List<Point2D>> curves, Legend legend) {
        Map<Point2D, String> labels = new LinkedHashMap<>();
        for (Plot.Marker marker : markers) {
            Point2D own = pixel(marker.x(), marker.y());
            Point2D place = labels.keySet().stream()
                    .filter(other -> other.distance(own) < SAME_PLACE)
                    .findFirst()
                    .orElse(own);
            labels.merge(
                    place,
                    marker.label(),
                    (one, other) -> one.isEmpty() || other.isEmpty() ? one + other : one + ", " + other);
            if (!marker.label().isEmpty()) {
                legend.point(
                        marker.label() + " (" + figure(marker.x(), plot.x(), scaleX) + ", "
                                + figure(marker.y(), plot.y(), scaleY) + ")",
                        MARKER);
            }
        }
        var placer = new LabelPlacer(FRAME, curves, List.copyOf(labels.keySet()));
        labels.forEach((point, label) -> {
            if (!label.isEmpty()) {
                callOut(label, point, placer.place(label, point));
            }
        });
        labels.keySet().forEach(point -> canvas.dot(MARKER, point, 2.8));
    }

    private void callOut(String label, Point2D point, Rectangle2D box) {
        double x = Math.max(box.getMinX(), Math.min(point.getX(), box.getMaxX()));
        double y = Math.max(box.getMinY(), Math.min(point.getY(), box.getMaxY()));
        if (point.distance(x, y) > 2 * LabelPlacer.NEAREST) {
            canvas.line(Pen.solid(MARKER, 0.5), point.getX(), point.getY(), x, y);
        }
        canvas.text(label, box.getCenterX(), box.getMaxY() - 2.5, "middle", MARKER);
    }

    /** What rounding leaves of a zero, such as the cosine of a right angle, is shown as zero. */
    private String figure(double value, Plot.Axis axis, Scale scale) {
        boolean noise = Math.abs(value / axis.measure().unit(units).factor()) < Slack.RELATIVE * scale.span();
        return Typography.datum(Quantity.of(noise ? 0 : value, axis.measure()), units);
    }

    /** A point that is not finite leaves a gap. */
    private List<List<Point2D>> pieces(Plot.Curve curve) {
        var pieces = new ArrayList<List<Point2D>>(List.of(new ArrayList<>()));
        for (Plot.Point point : curve.points()) {
            if (finite(point.x(), point.y())) {
                pieces.get(pieces.size() - 1).add(pixel(point.x(), point.y()));
            } else {
                pieces.add(new ArrayList<>());
            }
        }
        pieces.removeIf(piece -> piece.size() < 2);
        return pieces;
    }

    private Point2D pixel(double x, double y) {
        return new Point2D.Double(
                FRAME.getMinX() + scaleX.share(unitX.fromSi(x)) * FRAME.getWidth(),
                FRAME.getMaxY() - scaleY.share(unitY.fromSi(y)) * FRAME.getHeight());
    }

    /** With room to spare, so that no unit or span can overflow. */
    private static boolean finite(double x, double y) {
        return Math.abs(x) < Float.MAX_VALUE && Math.abs(y) < Float.MAX_VALUE;
    }
}
