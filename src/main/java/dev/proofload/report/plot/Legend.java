package dev.proofload.report.plot;

import java.awt.geom.Point2D;
import org.apache.commons.text.WordUtils;

/** The entries under a plot, which flow into as many lines as they need. */
final class Legend {
    private static final double LINE = 13;
    private static final double GAP = 10;
    private static final int LONGEST_LINE = 50;

    private final Canvas canvas;
    private final double width;
    private double x;
    private double baseline;

    Legend(Canvas canvas, double top, double width) {
        this.canvas = canvas;
        this.width = width;
        this.baseline = top;
        this.x = width;
    }

    void curve(String label, Canvas.Pen pen) {
        makeRoom(22 + Canvas.width(label));
        canvas.line(pen, x, baseline - 3.5, x + 18, baseline - 3.5);
        words(label, x + 22);
    }

    void point(String label, String colour) {
        makeRoom(9 + Canvas.width(label));
        canvas.dot(colour, new Point2D.Double(x + 3, baseline - 3.5), 2.2);
        words(label, x + 9);
    }

    void newLine() {
        x = width;
    }

    double bottom() {
        return baseline + LINE / 2;
    }

    private void makeRoom(double needed) {
        if (x + needed > width) {
            x = 0;
            baseline += LINE;
        }
    }

    private void words(String label, double left) {
        baseline -= LINE;
        for (String line : WordUtils.wrap(label, LONGEST_LINE, "\n", true).split("\n", -1)) {
            baseline += LINE;
            canvas.text(line, left, baseline, "start", Canvas.INK);
        }
        x = left + Canvas.width(label) + GAP;
    }
}
