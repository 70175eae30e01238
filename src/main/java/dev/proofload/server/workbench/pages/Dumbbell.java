package dev.proofload.server.workbench.pages;

import static dev.proofload.server.workbench.pages.SlopeChart.at;

import dev.proofload.impact.Change;
import dev.proofload.report.markup.Markup;
import dev.proofload.server.workbench.Shift;

/** One finding's move on a fixed scale from 0.7 to 1.3, so that rows can be compared: a ring now, a dot afterwards. */
final class Dumbbell {
    private static final int WIDTH = 150;
    private static final int MARGIN = 5;
    private static final double LEAST = 0.7;
    private static final double MOST = 1.3;
    private static final String MIDDLE = "8";

    private Dumbbell() {}

    static String of(Change change) {
        Double before = SlopeChart.utilization(change.before());
        Double after = SlopeChart.utilization(change.after());
        if (before == null && after == null) {
            return "";
        }
        boolean countsAfter = change.after() != null && change.after().counts();
        Shift shift =
                !change.decisive() ? Shift.SAME_VERDICT : countsAfter ? Shift.STOPS_PASSING : Shift.STARTS_PASSING;
        var out = new Markup()
                .open("svg.wb-dumbbell", "width", "" + WIDTH, "height", "16", "aria-hidden", "true")
                .empty("rect.wb-over", "x", x(1), "y", "1", "width", at(WIDTH / 2.0), "height", "14")
                .empty("line.wb-grid", "x1", "0", "y1", MIDDLE, "x2", "" + WIDTH, "y2", MIDDLE)
                .empty("line.wb-limit", "x1", x(1), "y1", "0", "x2", x(1), "y2", "16")
                .open("g.wb-approved." + Phrases.tone(shift));
        if (before != null && after != null) {
            out.empty("line", "x1", x(before), "y1", MIDDLE, "x2", x(after), "y2", MIDDLE);
        }
        if (before != null) {
            out.empty("circle.wb-before", "cx", x(before), "cy", MIDDLE, "r", "3.5");
        }
        if (after != null) {
            out.empty("circle", "cx", x(after), "cy", MIDDLE, "r", "3.5");
        }
        return out.close().close().toString();
    }

    private static String x(double utilization) {
        double shown = Math.max(LEAST, Math.min(MOST, utilization));
        return at(MARGIN + (shown - LEAST) / (MOST - LEAST) * (WIDTH - 2 * MARGIN));
    }
}
