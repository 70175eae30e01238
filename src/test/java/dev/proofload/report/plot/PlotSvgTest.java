package dev.proofload.report.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.proofload.analysis.Plot;
import dev.proofload.units.Measure;
import dev.proofload.units.UnitSystem;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlotSvgTest {
    private static final Plot.Axis SPAN = new Plot.Axis("Position", Measure.LENGTH);
    private static final Plot.Axis MOMENT = new Plot.Axis("Moment", Measure.MOMENT);

    /** 2.54 m is 100 in, and 113 N·m is 1000 lbf·in. */
    @Test
    void axesAreInTheChosenUnits() {
        var plot = new Plot(
                "<Moment>",
                SPAN,
                MOMENT,
                false,
                List.of(Plot.Curve.line("Span", Plot.Style.FILLED, 0, 0, 2.54, 113)),
                List.of());
        assertThat(PlotSvg.of(plot, UnitSystem.SI)).contains("Position [mm]", ">2500<", "Moment [N·m]", ">Span<");
        assertThat(PlotSvg.of(plot, UnitSystem.US))
                .contains("Position [in]", ">100<", "Moment [lbf·in]", ">1000<", "&lt;Moment&gt;")
                .doesNotContain("style=");
    }

    @Test
    void aDrawingToScaleKeepsItsProportions() {
        List<Plot.Marker> corners = List.of(new Plot.Marker("", 0, 0), new Plot.Marker("", 0.3, 0.1));
        List<Point2D> dots = dots(PlotSvg.of(new Plot("", SPAN, SPAN, true, List.of(), corners), UnitSystem.SI));
        assertThat((dots.get(1).getX() - dots.get(0).getX())
                        / (dots.get(0).getY() - dots.get(1).getY()))
                .isCloseTo(3, within(0.01));
    }

    @Test
    void labelsOfCrowdedPointsStayApartAndInTheFrame() {
        var frame = new Rectangle2D.Double(0, 0, 272, 156);
        List<Point2D> points = IntStream.range(0, 6)
                .<Point2D>mapToObj(i -> new Point2D.Double(270 - 2 * i, 2))
                .toList();
        var placer = new LabelPlacer(frame, List.of(), points);
        var placed = new ArrayList<Rectangle2D>();
        for (Point2D point : points) {
            Rectangle2D box = placer.place("This design", point);
            assertThat(frame.contains(box)).isTrue();
            assertThat(placed).noneMatch(box::intersects);
            placed.add(box);
        }
    }

    @Property(tries = 300, seed = "4")
    void anyNumbersGiveAFiniteDrawing(
            @ForAll double x, @ForAll double y, @ForAll boolean toScale, @ForAll boolean flat) {
        var curve = new Plot.Curve(
                "",
                Plot.Style.FILLED,
                List.of(
                        new Plot.Point(x, y),
                        new Plot.Point(flat ? x : y, flat ? y : 1 / x),
                        new Plot.Point(Double.NaN, y)));
        String svg = PlotSvg.of(
                new Plot("", SPAN, MOMENT, toScale, List.of(curve), List.of(new Plot.Marker("a", x, y))),
                UnitSystem.US);
        assertThat(svg).doesNotContain("NaN", "Infinity");
        assertThat(dots(svg)).allMatch(new Rectangle2D.Double(0, 0, 330, 300)::contains);
    }

    private static List<Point2D> dots(String svg) {
        return Pattern.compile("cx=\"(.*?)\" cy=\"(.*?)\"")
                .matcher(svg)
                .results()
                .<Point2D>map(
                        dot -> new Point2D.Double(Double.parseDouble(dot.group(1)), Double.parseDouble(dot.group(2))))
                .toList();
    }
}
