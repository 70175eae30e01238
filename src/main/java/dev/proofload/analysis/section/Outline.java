package dev.proofload.analysis.section;

import static dev.proofload.analysis.Maybe.known;
import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.design.Section;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A shape's properties about one axis, from its dimensions, with square corners and no fillets.
 *
 * @param below from the centroid to the bottom or the left fibre
 * @param above from the centroid to the top or the right fibre
 */
public record Outline(double area, double secondMoment, double plasticModulus, double below, double above) {
    /** Absent for the shapes that only torsion and curved beams use, and for a custom one. */
    public static @Nullable Outline of(Section section, Axis axis) {
        return switch (section.shape()) {
            case ROUND, TUBE, ELLIPSE -> elliptic(section, axis);
            case RECTANGLE, BOX, I_SHAPE, TEE, CHANNEL -> of(Strip.of(section, axis));
            default -> null;
        };
    }

    private static Outline elliptic(Section section, Axis axis) {
        double h = axis.pick(section.height(), section.breadth());
        double b = axis.pick(section.breadth(), section.height());
        double k = section.holeRatio();
        return new Outline(
                PI * b * h * (1 - k * k) / 4,
                PI * b * pow(h, 3) * (1 - pow(k, 4)) / 64,
                b * h * h * (1 - pow(k, 3)) / 6,
                h / 2,
                h / 2);
    }

    private static Outline of(List<Strip> strips) {
        double area = strips.stream().mapToDouble(Strip::area).sum();
        double centroid =
                strips.stream().mapToDouble(strip -> strip.momentAbove(0, 0)).sum() / area;
        double half = halvingLevel(strips, area);
        // The integral of |y - half| is twice that of the part above, less that of the whole.
        double plastic = strips.stream()
                .mapToDouble(strip -> 2 * strip.momentAbove(half, half) - strip.momentAbove(0, half))
                .sum();
        return new Outline(
                area,
                strips.stream()
                        .mapToDouble(strip -> strip.secondMoment(centroid))
                        .sum(),
                plastic,
                centroid,
                strips.get(strips.size() - 1).to() - centroid);
    }

    private static double halvingLevel(List<Strip> strips, double area) {
        double left = area / 2;
        for (Strip strip : strips) {
            if (left <= strip.area()) {
                return strip.from() + left / strip.width();
            }
            left -= strip.area();
        }
        return Double.NaN;
    }

    /** The area from the dimensions; absent for a custom shape. */
    public static @Nullable Double areaOf(Section section) {
        return switch (section.shape()) {
            case CUSTOM, TRAPEZOID -> null;
            case ROUND, TUBE, ELLIPSE, SPLIT_TUBE, HOLLOW_ELLIPSE -> elliptic(section, Axis.X).area;
            case TRIANGLE -> sqrt(3) / 4 * pow(known(section.side()), 2);
            case HEXAGON -> sqrt(3) / 2 * pow(known(section.acrossFlats()), 2);
            case THIN_CLOSED ->
                Objects.requireNonNull(section.walls()).stream()
                        .mapToDouble(wall -> wall.length() * wall.thickness())
                        .sum();
            default ->
                Strip.of(section, Axis.X).stream().mapToDouble(Strip::area).sum();
        };
    }
}
