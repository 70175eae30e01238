package dev.proofload.report.pdf;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.css.parser.FSColor;
import com.openhtmltopdf.css.parser.FSRGBColor;
import com.openhtmltopdf.css.sheet.FontFaceRule;
import com.openhtmltopdf.css.style.CssContext;
import com.openhtmltopdf.css.value.FontSpecification;
import com.openhtmltopdf.extend.OutputDevice;
import com.openhtmltopdf.extend.SVGDrawer;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder;
import com.openhtmltopdf.render.AbstractOutputDevice;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.FSFont;
import com.openhtmltopdf.render.RenderingContext;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.File;
import java.util.List;
import java.util.stream.Stream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Paints the SVG that reports hold: paths of M, L, Q and Z, circles, and level text. Batik would need the machine's
 * fonts; here, text is set in the report's own and can be searched.
 */
final class SvgPainter implements SVGDrawer {
    @Override
    public SVGImage buildSVGImage(
            Element svg, Box box, CssContext css, double width, double height, double dotsPerPixel) {
        return new Image(svg, box.getStyle().getColor(), dotsPerPixel);
    }

    @Override
    public void importFontFaceRules(List<FontFaceRule> rules, SharedContext context) {}

    @Override
    public void addFontFile(File file, String family, Integer weight, BaseRendererBuilder.FontStyle style) {}

    @Override
    public void close() {}

    private record Image(Element svg, FSColor currentColour, double dots) implements SVGImage {
        @Override
        public int getIntrinsicWidth() {
            return (int) (number(svg, "width") * dots);
        }

        @Override
        public int getIntrinsicHeight() {
            return (int) (number(svg, "height") * dots);
        }

        @Override
        public void drawSVG(OutputDevice device, RenderingContext context, double x, double y) {
            var toPage = new AffineTransform(dots, 0, 0, dots, x, y);
            Stroke before = device.getStroke();
            for (Node node = svg.getFirstChild(); node != null; node = node.getNextSibling()) {
                Element part = (Element) node;
                switch (part.getTagName()) {
                    case "text" -> text(part, toPage, device, context);
                    case "circle" -> paint(part, toPage.createTransformedShape(circle(part)), device);
                    case "path" -> paint(part, toPage.createTransformedShape(path(part)), device);
                    default -> throw new IllegalStateException("no way to paint " + part.getTagName());
                }
            }
            device.setStroke(before);
        }

        private void paint(Element part, Shape shape, OutputDevice device) {
            if (has(part, "fill")) {
                device.setColor(colour(part.getAttribute("fill")));
                device.fill(shape);
            }
            if (has(part, "stroke")) {
                float width = (float) (number(part, "stroke-width") * dots);
                double[] dashes = has(part, "stroke-dasharray") ? numbers(part.getAttribute("stroke-dasharray")) : null;
                float[] pattern =
                        dashes == null ? null : new float[] {(float) (dashes[0] * dots), (float) (dashes[1] * dots)};
                device.setColor(colour(part.getAttribute("stroke")));
                device.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0));
                device.draw(shape);
            }
        }

        private void text(Element part, AffineTransform toPage, OutputDevice device, RenderingContext context) {
            var wanted = new FontSpecification();
            wanted.families = PdfFonts.TEXT_FAMILIES.toArray(String[]::new);
            wanted.size = (float) (number(svg, "font-size") * dots);
            wanted.fontWeight = has(part, "font-weight") ? IdentValue.BOLD : IdentValue.NORMAL;
            wanted.fontStyle = IdentValue.NORMAL;
            wanted.variant = IdentValue.NORMAL;
            FSFont font = context.getFont(wanted);
            String text = part.getTextContent();
            int width = context.getTextRenderer().getWidth(context.getFontContext(), font, text);
            double shift =
                    switch (part.getAttribute("text-anchor")) {
                        case "middle" -> width / 2.0;
                        case "end" -> width;
                        default -> 0;
                    };
            Point2D at = toPage.transform(new Point2D.Double(number(part, "x"), number(part, "y")), null);
            device.setColor(colour(part.getAttribute("fill")));
            device.setFont(font);
            // Or the device would embolden this text if the last that it drew was bold.
            ((AbstractOutputDevice) device).setFontSpecification(wanted);
            context.getTextRenderer().drawString(device, text, (float) (at.getX() - shift), (float) at.getY());
        }

        private FSColor colour(String value) {
            return value.startsWith("#") ? new FSRGBColor(Integer.parseInt(value.substring(1), 16)) : currentColour;
        }
    }

    private static Shape circle(Element part) {
        double radius = number(part, "r");
        return new Ellipse2D.Double(number(part, "cx") - radius, number(part, "cy") - radius, 2 * radius, 2 * radius);
    }

    private static Shape path(Element part) {
        var path = new Path2D.Double();
        for (String command : part.getAttribute("d").split(" (?=[A-Z])", -1)) {
            double[] at = numbers(command.substring(1));
            switch (command.charAt(0)) {
                case 'M' -> path.moveTo(at[0], at[1]);
                case 'L' -> path.lineTo(at[0], at[1]);
                case 'Q' -> path.quadTo(at[0], at[1], at[2], at[3]);
                case 'Z' -> path.closePath();
                default -> throw new IllegalStateException("no way to paint " + command);
            }
        }
        return path;
    }

    private static boolean has(Element part, String attribute) {
        return part.hasAttribute(attribute) && !part.getAttribute(attribute).equals("none");
    }

    private static double number(Element part, String attribute) {
        return Double.parseDouble(part.getAttribute(attribute));
    }

    private static double[] numbers(String list) {
        return Stream.of(list.split(" "))
                .filter(number -> !number.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
