package dev.proofload.report.html;

import dev.proofload.report.markup.Markup;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import java.util.Locale;

/** Badges and utilization bars. Colour only repeats what a word says, so a copy in black and white loses nothing. */
final class Marks {
    private static final int BAR_WIDTH = 90;

    /** Where a utilization of 1 stands, which leaves room to show an excess. */
    private static final int LIMIT = 72;

    private Marks() {}

    /** The class that colours a status or a verdict. */
    static String tone(Enum<?> status) {
        return status.name().toLowerCase(Locale.ROOT);
    }

    static void badge(Enum<?> status, Markup out) {
        out.element("span.badge." + tone(status), status.name());
    }

    static void badge(Finding finding, Markup out) {
        badge(finding.status(), out);
        if (finding.waiver() != null) {
            out.text(" ").element("span.badge.warn", "WAIVED");
        }
    }

    /** Messages quote the names of fields in backticks; print has quotation marks. */
    static void message(String tag, String text, Markup out) {
        out.element(tag, text.replaceAll("`([^`]*)`", "‘$1’"));
    }

    static void bar(Finding finding, Markup out) {
        Double utilization = finding.utilization();
        if (utilization == null || finding.status() == Status.INCOMPLETE) {
            return;
        }
        long length = Math.round(Math.max(0, Math.min(BAR_WIDTH, utilization * LIMIT)));
        String colour =
                switch (finding.status()) {
                    case PASS -> "#2f8a5b";
                    case WARN -> "#d99a1b";
                    case FAIL, INCOMPLETE -> "#c5342b";
                };
        out.open("svg.bar", "width", "" + BAR_WIDTH, "height", "11", "viewBox", "0 0 " + BAR_WIDTH + " 11")
                .empty("path", "d", strip(LIMIT), "fill", "#e4e8ed")
                .empty("path", "d", strip(length), "fill", colour)
                .empty("path", "d", "M" + LIMIT + " 0 L" + LIMIT + " 11", "stroke", "#1b2430", "stroke-width", "1")
                .close();
    }

    private static String strip(long length) {
        return "M0 2 L" + length + " 2 L" + length + " 9 L0 9 Z";
    }
}
