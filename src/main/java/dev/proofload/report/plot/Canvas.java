package dev.proofload.report.plot;

import dev.proofload.report.markup.Markup;
import java.awt.geom.Point2D;
import java.util.List;

/** Writes the little SVG that plots need: paths and level text. The PDF report paints exactly this much. */
final class Canvas {
    static final String INK = "#1b2430";
    static final double FONT_SIZE = 10;

    private final Markup out = new Markup();

    /** How a line is drawn. Dashes are lengths as SVG writes them, or {@code none}. */
    record Pen(String colour, double width, String dashes) {
        static Pen solid(String colour, double width) {
            return new Pen(colour, width, "none");
        }
    }

    /** A generous estimate, as the reader's font is not known. */
    static double width(String text) {
        return FONT_SIZE
                * text.codePoints()
                        .mapToDouble(each -> Character.isIdeographic(each)
                                ? 1
                                : Character.isUpperCase(each) || each == 'm' || each == 'w' ? 0.78 : 0.55)
                        .sum();
    }

    void line(Pen pen, double x1, double y1, double x2, double y2) {
        stroke(pen, List.of(new Point2D.Double(x1, y1), new Point2D.Double(x2, y2)));
    }

    void stroke(Pen pen, List<Point2D> points) {
        out.empty(
                "path",
                "d",
                outline(points),
                "fill",
                "none",
                "stroke",
                pen.colour(),
                "stroke-width",
                number(pen.width()),
                "stroke-dasharray",
                pen.dashes());
    }

    void fill(String colour, List<Point2D> points) {
        out.empty("path", "d", outline(points) + " Z", "fill", colour);
    }

    void dot(String colour, Point2D centre, double radius) {
        out.empty(
                "circle",
                "cx",
                number(centre.getX()),
                "cy",
                number(centre.getY()),
                "r",
                number(radius),
                "fill",
                colour);
    }

    /** The anchor is start, middle or end, and y is the baseline. */
    void text(String text, double x, double y, String anchor, String colour) {
        out.element("text", text, "x", number(x), "y", number(y), "text-anchor", anchor, "fill", colour);
    }

    void heading(String text, double y) {
        out.element("text", text, "x", "0", "y", number(y), "font-weight", "bold", "fill", INK);
    }

    /** On white, so that it reads on a dark page too. */
    String toSvg(String title, int width, int height) {
        return new Markup()
                .open(
                        "svg.plot",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        String.valueOf(width),
                        "height",
                        String.valueOf(height),
                        "viewBox",
                        "0 0 " + width + " " + height,
                        "font-family",
                        "Helvetica, Arial, sans-serif",
                        "font-size",
                        number(FONT_SIZE),
                        "stroke-linejoin",
                        "round",
                        "role",
                        "img",
                        "aria-label",
                        title)
                .empty(
                        "path",
                        "d",
                        "M0 0 L" + width + " 0 L" + width + " " + height + " L0 " + height + " Z",
                        "fill",
                        "#ffffff")
                .raw(out.toString())
                .close()
                .toString();
    }

    private static String outline(List<Point2D> points) {
        var outline = new StringBuilder();
        for (Point2D point : points) {
            outline.append(outline.isEmpty() ? "M" : " L");
            outline.append(number(point.getX())).append(' ').append(number(point.getY()));
        }
        return outline.toString();
    }

    private static String number(double number) {
        String tenths = String.valueOf(Math.round(number * 10) / 10.0);
        return tenths.endsWith(".0") ? tenths.substring(0, tenths.length() - 2) : tenths;
    }
}
