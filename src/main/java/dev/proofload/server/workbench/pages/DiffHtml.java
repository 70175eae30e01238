package dev.proofload.server.workbench.pages;

import dev.proofload.fields.Choices;
import dev.proofload.report.markup.Markup;
import dev.proofload.server.workbench.files.FileDiff;
import dev.proofload.server.workbench.files.FileDiff.DiffLine;
import dev.proofload.server.workbench.files.FileDiff.Fate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows a diff. Where a line was replaced by another, the part that differs is marked: a limit is a few characters. */
final class DiffHtml {
    private static final int MOST_LINES = 1500;

    /** Longer diffs start folded. */
    private static final int MOST_UNFOLDED = 120;

    private DiffHtml() {}

    static String of(List<FileDiff> diffs) {
        var out = new Markup();
        for (FileDiff diff : diffs) {
            List<DiffLine> lines = diff.lines();
            out.open("details.wb-diff", lines.size() <= MOST_UNFOLDED ? new String[] {"open", ""} : new String[0]);
            out.open("summary").element("code", diff.path());
            out.element(
                    "span.wb-diff-count",
                    (diff.fate() == Fate.CHANGED ? "" : Choices.name(diff.fate()) + ", ") + "+" + diff.count(Fate.ADDED)
                            + " −" + diff.count(Fate.REMOVED));
            out.close().open("table").open("tbody");
            for (int i = 0; i < Math.min(lines.size(), MOST_LINES); i++) {
                row(lines, i, out);
            }
            out.close().close();
            if (lines.isEmpty()) {
                out.element("p", "Only line ends, spaces at the end of lines or a workbook's formatting differ.");
            } else if (lines.size() > MOST_LINES) {
                out.element(
                        "p", (lines.size() - MOST_LINES) + " more lines are not shown; export the files to see them.");
            }
            out.close();
        }
        return out.toString();
    }

    private static void row(List<DiffLine> lines, int index, Markup out) {
        DiffLine line = lines.get(index);
        DiffLine above = index == 0 ? null : lines.get(index - 1);
        boolean gap = above != null
                && above.fate() == Fate.KEPT
                && line.fate() == Fate.KEPT
                && line.number() > above.number() + 1;
        out.open("tr.wb-" + Choices.name(line.fate()) + (gap ? ".wb-gap" : ""));
        out.element("td.wb-line", String.valueOf(line.number()));
        out.element("td.wb-sign", line.fate() == Fate.ADDED ? "+" : line.fate() == Fate.REMOVED ? "−" : "");
        out.open("td");
        DiffLine other = counterpart(lines, index);
        if (other == null) {
            out.text(line.text());
        } else {
            marked(line.text(), other.text(), line.fate() == Fate.ADDED ? "ins" : "del", out);
        }
        out.close().close();
    }

    /** In a run of removed lines that is followed by as many added ones, the line at the same place in the other. */
    private static @Nullable DiffLine counterpart(List<DiffLine> lines, int index) {
        Fate fate = lines.get(index).fate();
        if (fate == Fate.KEPT) {
            return null;
        }
        int start = runEnd(lines, index, -1, fate) + 1;
        int end = runEnd(lines, index, 1, fate);
        int length = end - start;
        if (fate == Fate.REMOVED) {
            return runEnd(lines, end, 1, Fate.ADDED) - end == length ? lines.get(index + length) : null;
        }
        return start - 1 - runEnd(lines, start - 1, -1, Fate.REMOVED) == length ? lines.get(index - length) : null;
    }

    private static int runEnd(List<DiffLine> lines, int from, int direction, Fate fate) {
        int index = from;
        while (index >= 0 && index < lines.size() && lines.get(index).fate() == fate) {
            index += direction;
        }
        return index;
    }

    /** Widened to whole words and numbers, as 20.0 and 18.0 do not share a ".0" in any useful sense. */
    private static void marked(String text, String other, String tag, Markup out) {
        int shortest = Math.min(text.length(), other.length());
        int start = 0;
        while (start < shortest && text.charAt(start) == other.charAt(start)) {
            start++;
        }
        int same = 0;
        while (same < shortest - start
                && text.charAt(text.length() - 1 - same) == other.charAt(other.length() - 1 - same)) {
            same++;
        }
        int end = text.length() - same;
        while (start > 0 && inWord(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && inWord(text.charAt(end))) {
            end++;
        }
        out.text(text.substring(0, start))
                .element(tag, text.substring(start, end))
                .text(text.substring(end));
    }

    private static boolean inWord(char c) {
        return Character.isLetterOrDigit(c) || Character.isSurrogate(c) || c == '.' || c == '/';
    }
}
