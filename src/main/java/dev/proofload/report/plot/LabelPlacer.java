package dev.proofload.report.plot;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** Finds each label the nearest place that is inside the frame and clear of points, other labels and, if it can, curves. */
final class LabelPlacer {
    static final double NEAREST = 4;

    private static final double HEIGHT = Canvas.FONT_SIZE + 2;
    private static final int RINGS = 8;
    private static final double RING_SPACING = 9;
    private static final int[][] DIRECTIONS = {{1, -1}, {-1, -1}, {0, -1}, {1, 1}, {-1, 1}, {0, 1}, {1, 0}, {-1, 0}};

    /** Costs, in pixels of distance from the point. */
    private static final double COLLISION = 1000;

    private static final double CROSSING = 25;

    private final Rectangle2D frame;
    private final List<List<Point2D>> curves;
    private final List<Rectangle2D> taken = new ArrayList<>();

    LabelPlacer(Rectangle2D frame, List<List<Point2D>> curves, List<Point2D> points) {
        this.frame = frame;
        this.curves = curves;
        points.forEach(point -> taken.add(new Rectangle2D.Double(point.getX() - 3, point.getY() - 3, 6, 6)));
    }

    Rectangle2D place(String label, Point2D point) {
        double width = Canvas.width(label) + 2;
        Rectangle2D best = frame;
        double least = Double.POSITIVE_INFINITY;
        for (int ring = 0; ring < RINGS; ring++) {
            double gap = NEAREST + ring * RING_SPACING;
            for (int[] direction : DIRECTIONS) {
                double x = point.getX() + direction[0] * (gap + width / 2) - width / 2;
                double y = point.getY() + direction[1] * (gap + HEIGHT / 2) - HEIGHT / 2;
                var box = new Rectangle2D.Double(
                        Math.max(frame.getMinX() + 1, Math.min(x, frame.getMaxX() - width - 1)),
                        Math.max(frame.getMinY() + 1, Math.min(y, frame.getMaxY() - HEIGHT - 1)),
                        width,
                        HEIGHT);
                double cost = gap + cost(box);
                if (cost < least) {
                    least = cost;
                    best = box;
                }
            }
        }
        taken.add(best);
        return best;
    }

    private double cost(Rectangle2D box) {
        return COLLISION * taken.stream().filter(box::intersects).count()
                + CROSSING
                        * curves.stream().filter(curve -> crosses(curve, box)).count();
    }

    private static boolean crosses(List<Point2D> curve, Rectangle2D box) {
        for (int i = 1; i < curve.size(); i++) {
            Point2D from = curve.get(i - 1);
            Point2D to = curve.get(i);
            if (box.intersectsLine(from.getX(), from.getY(), to.getX(), to.getY())) {
                return true;
            }
        }
        return false;
    }
}
