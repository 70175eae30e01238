package dev.proofload.analysis.section;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import java.util.List;

/** A rectangle of a section, seen across one axis: from one level to another, with a width along the axis. */
public record Strip(double from, double to, double width) {
    /** The strips of a section made of rectangles, from the bottom or the left. */
    public static List<Strip> of(Section section, Axis axis) {
        double h = section.height();
        double b = section.breadth();
        if (section.shape() == Shape.RECTANGLE) {
            return List.of(axis.pick(new Strip(0, h, b), new Strip(0, b, h)));
        }
        double tf = section.flange();
        double tw = section.web();
        boolean oneFlange = section.shape() == Shape.TEE || section.shape() == Shape.ANGLE;
        double flanges = oneFlange ? tf : 2 * tf;
        if (axis == Axis.X) {
            var web = new Strip(oneFlange ? 0 : tf, h - tf, section.shape() == Shape.BOX ? 2 * tw : tw);
            var top = new Strip(h - tf, h, b);
            return oneFlange ? List.of(web, top) : List.of(new Strip(0, tf, b), web, top);
        }
        return switch (section.shape()) {
            case BOX -> List.of(new Strip(0, tw, h), new Strip(tw, b - tw, flanges), new Strip(b - tw, b, h));
            case CHANNEL, ANGLE -> List.of(new Strip(0, tw, h), new Strip(tw, b, flanges));
            default ->
                List.of(
                        new Strip(0, (b - tw) / 2, flanges),
                        new Strip((b - tw) / 2, (b + tw) / 2, h),
                        new Strip((b + tw) / 2, b, flanges));
        };
    }

    public double area() {
        return width * (to - from);
    }

    /** The integral of (y - level) over the part of the strip above a cut. */
    public double momentAbove(double cut, double level) {
        double start = max(from, min(cut, to));
        return width * (to - start) * ((start + to) / 2 - level);
    }

    double secondMoment(double level) {
        return width * (pow(to - level, 3) - pow(from - level, 3)) / 3;
    }
}
