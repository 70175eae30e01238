package dev.proofload.server.workbench.pages;

import dev.proofload.impact.Change;
import dev.proofload.report.markup.Markup;
import dev.proofload.server.workbench.AffectedDesign;
import dev.proofload.server.workbench.Shift;
import dev.proofload.units.Digits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A line for each design from its utilization now to that under the draft, so that one sees who crosses the limit. */
final class SlopeChart {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 330;
    private static final int TOP = 30;
    private static final int BOTTOM = HEIGHT - 10;
    private static final int LEFT = 56;
    private static final int RIGHT = 300;
    private static final int LABEL_HEIGHT = 15;
    private static final int MOST_LABELS = 10;
    private static final int LONGEST_LABEL = 17;

    /** Beyond this a design is simply far over, and would squeeze the others flat. */
    private static final double HIGHEST = 2;

    private final List<Slope> slopes = new ArrayList<>();
    private final Markup out = new Markup();
    private final double least;
    private final double most;
    private final double step;

    private record Slope(AffectedDesign design, @Nullable Double before, double after) {
        boolean flips() {
            return design.shift() != Shift.SAME_VERDICT;
        }
    }

    private SlopeChart(List<AffectedDesign> designs) {
        double low = 0.9;
        double high = 1.05;
        for (AffectedDesign design : designs) {
            Change lead = design.findings().isEmpty() ? null : design.findings().get(0);
            Double after = lead == null ? null : utilization(lead.after());
            if (lead != null && after != null) {
                Double before = utilization(lead.before());
                slopes.add(new Slope(design, before, after));
                low = Math.min(low, before == null ? after : Math.min(before, after));
                high = Math.max(high, before == null ? after : Math.max(before, after));
            }
        }
        low = Math.max(0, low);
        high = Math.min(HIGHEST, high);
        step = high - low > 1 ? 0.25 : high - low > 0.4 ? 0.1 : 0.05;
        least = Math.floor(low / step) * step;
        most = Math.ceil(high / step) * step;
    }

    /** Empty if no design has a utilization to show. The first designs are the ones that are named. */
    static String of(List<AffectedDesign> designs) {
        var chart = new SlopeChart(designs);
        return chart.slopes.isEmpty() ? "" : chart.draw();
    }

    static @Nullable Double utilization(Change.@Nullable Side side) {
        return side == null ? null : side.utilization();
    }

    private String draw() {
        out.open(
                "svg.wb-slopes",
                "viewBox",
                "0 0 " + WIDTH + " " + HEIGHT,
                "role",
                "img",
                "aria-label",
                "Utilization of each affected design, now and with the draft. The table has the same figures.");
        frame();
        for (int i = slopes.size() - 1; i >= 0; i--) {
            slope(slopes.get(i));
        }
        labels();
        return out.close().toString();
    }

    private void frame() {
        out.empty(
                "rect.wb-over", "x", "" + LEFT, "y", "" + TOP, "width", "" + (RIGHT - LEFT), "height", at(y(1) - TOP));
        for (long tick = Math.round(least / step); tick <= Math.round(most / step); tick++) {
            boolean limit = tick == Math.round(1 / step);
            double y = y(tick * step);
            line(limit ? "line.wb-limit" : "line.wb-grid", LEFT, y, RIGHT, y);
            String figure = String.format(Locale.ROOT, "%.2f", tick * step);
            text(limit ? "text.wb-strong" : "text", limit ? "limit 1" : figure, LEFT - 10, y + 4, "end");
        }
        text("text.wb-strong", "Now", LEFT, TOP - 14, "middle");
        text("text.wb-strong", "With the draft", RIGHT, TOP - 14, "middle");
    }

    private void slope(Slope slope) {
        AffectedDesign design = slope.design;
        out.open("g." + Phrases.tone(design.shift()) + (design.approved() ? ".wb-approved" : ""));
        out.element(
                "title",
                Phrases.name(design) + ": " + (slope.before == null ? "no finding" : Digits.utilization(slope.before))
                        + " to " + Digits.utilization(slope.after));
        String radius = slope.flips() ? "3.5" : "2";
        if (slope.before != null) {
            line("line", LEFT, y(slope.before), RIGHT, y(slope.after));
            out.empty("circle.wb-before", "cx", "" + LEFT, "cy", at(y(slope.before)), "r", radius);
        }
        out.empty("circle", "cx", "" + RIGHT, "cy", at(y(slope.after)), "r", radius);
        out.close();
    }

    /** Pushed apart downward, then back up where they would leave the picture. */
    private void labels() {
        boolean anyFlips = slopes.get(0).flips();
        List<Slope> named = slopes.stream()
                .filter(slope -> slope.flips() == anyFlips)
                .limit(anyFlips ? MOST_LABELS : MOST_LABELS / 2)
                .sorted(Comparator.comparingDouble(slope -> -slope.after))
                .toList();
        double[] places = new double[named.size()];
        for (int i = 0; i < places.length; i++) {
            double wanted = Math.max(y(named.get(i).after), i == 0 ? TOP : places[i - 1] + LABEL_HEIGHT);
            places[i] = Math.min(wanted, BOTTOM - LABEL_HEIGHT * (places.length - 1.0 - i));
        }
        for (int i = 0; i < places.length; i++) {
            Slope slope = named.get(i);
            String name = Phrases.name(slope.design);
            boolean fits = name.codePointCount(0, name.length()) <= LONGEST_LABEL;
            String label = fits ? name : name.substring(0, name.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
            line("line.wb-leader", RIGHT + 5, y(slope.after), RIGHT + 18, places[i]);
            text(
                    slope.design.approved() ? "text.wb-strong" : "text",
                    Digits.utilization(slope.after) + "\u2002" + label,
                    RIGHT + 21,
                    places[i] + 4,
                    "start");
        }
    }

    private double y(double utilization) {
        double shown = Math.max(least, Math.min(most, utilization));
        return BOTTOM - (shown - least) / (most - least) * (BOTTOM - TOP);
    }

    private void line(String tag, double x1, double y1, double x2, double y2) {
        out.empty(tag, "x1", at(x1), "y1", at(y1), "x2", at(x2), "y2", at(y2));
    }

    private void text(String tag, String text, double x, double y, String anchor) {
        out.element(tag, text, "x", at(x), "y", at(y), "text-anchor", anchor);
    }

    static String at(double coordinate) {
        return String.format(Locale.ROOT, "%.1f", coordinate);
    }
}
