package dev.proofload.server.workbench.files;

import dev.proofload.rules.source.RuleFiles;
import dev.proofload.text.ProblemException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.jspecify.annotations.Nullable;

/** How one file differs between two sets: the changed lines, with a few around them. A workbook is compared as CSV. */
public record FileDiff(String path, Fate fate, List<DiffLine> lines) {
    private static final int CONTEXT = 2;

    /** What became of a file or a line. */
    public enum Fate {
        ADDED,
        REMOVED,
        CHANGED,
        KEPT
    }

    /** A line, with its number in the new file or, if it was removed, in the old one. */
    public record DiffLine(Fate fate, int number, String text) {}

    public static List<FileDiff> between(FileSet before, FileSet after) {
        return before.differences(after).stream()
                .map(path -> of(path, before.files().get(path), after.files().get(path)))
                .toList();
    }

    private static FileDiff of(String path, RuleFiles.@Nullable File before, RuleFiles.@Nullable File after) {
        RawText old = text(before);
        RawText now = text(after);
        List<Edit> edits = new HistogramDiff().diff(RawTextComparator.WS_IGNORE_TRAILING, old, now);
        var lines = new ArrayList<DiffLine>();
        int shown = 0;
        // A table's figures mean little without its header.
        if (FileSort.isGrid(path) && !edits.isEmpty() && edits.get(0).getBeginB() > 0) {
            add(lines, Fate.KEPT, now, 0, 1);
            shown = 1;
        }
        for (int i = 0; i < edits.size(); i++) {
            Edit edit = edits.get(i);
            add(lines, Fate.KEPT, now, Math.max(shown, edit.getBeginB() - CONTEXT), edit.getBeginB());
            add(lines, Fate.REMOVED, old, edit.getBeginA(), edit.getEndA());
            add(lines, Fate.ADDED, now, edit.getBeginB(), edit.getEndB());
            shown = Math.min(
                    edit.getEndB() + CONTEXT,
                    i + 1 < edits.size() ? edits.get(i + 1).getBeginB() : now.size());
            add(lines, Fate.KEPT, now, edit.getEndB(), shown);
        }
        return new FileDiff(path, before == null ? Fate.ADDED : after == null ? Fate.REMOVED : Fate.CHANGED, lines);
    }

    private static void add(List<DiffLine> lines, Fate fate, RawText text, int from, int to) {
        for (int i = from; i < to; i++) {
            lines.add(new DiffLine(fate, i + 1, text.getString(i).stripTrailing()));
        }
    }

    private static RawText text(RuleFiles.@Nullable File file) {
        if (file == null) {
            return RawText.EMPTY_TEXT;
        }
        String text;
        try {
            text = FileSort.isWorkbook(file.shownAs()) ? Grid.of(file).csv(file.shownAs(), "") : file.text();
        } catch (ProblemException unreadable) {
            text = "(" + unreadable.getMessage() + ")";
        }
        return new RawText(text.getBytes(StandardCharsets.UTF_8));
    }

    public long count(Fate wanted) {
        return lines.stream().filter(line -> line.fate == wanted).count();
    }
}
