package dev.proofload.server.workbench.files;

import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;

/**
 * Changes carried over onto the published files, line by line as git does it. Where both sides changed the same lines,
 * the file holds both between conflict marks. Where that cannot be written, what is published stays.
 *
 * @param notes what a person must look at
 */
public record Merge(FileSet files, List<String> notes) {
    private static final String MARK = "<<<<<<< ";

    /** Marks and notes call the side that is carried over {@code changedBy}. */
    public static Merge of(FileSet base, FileSet published, FileSet changed, String changedBy) {
        FileSet files = published;
        var notes = new ArrayList<String>();
        for (String path : base.differences(changed)) {
            byte[] ours = published.bytes(path);
            byte[] theirs = changed.bytes(path);
            if (Arrays.equals(ours, base.bytes(path)) || Arrays.equals(ours, theirs)) {
                files = files.with(path, theirs);
            } else if (ours == null || theirs == null || FileSort.isWorkbook(path)) {
                notes.add(
                        path + " was " + (ours == null ? "removed from" : "changed in") + " the published version, and "
                                + (theirs == null ? "removed" : "changed") + " by " + changedBy
                                + ". It is left as published; redo the other change if it is still wanted.");
            } else {
                byte[] common = Objects.requireNonNullElse(base.bytes(path), new byte[0]);
                MergeResult<RawText> merged = new MergeAlgorithm()
                        .merge(RawTextComparator.DEFAULT, new RawText(common), new RawText(ours), new RawText(theirs));
                files = files.with(path, format(merged, changedBy));
                if (merged.containsConflicts()) {
                    notes.add("The published version and " + changedBy + " changed the same lines of " + path + ".");
                }
            }
        }
        return new Merge(files, List.copyOf(notes));
    }

    private static byte[] format(MergeResult<RawText> merged, String changedBy) {
        var text = new ByteArrayOutputStream();
        try {
            new MergeFormatter()
                    .formatMerge(text, merged, List.of("base", "published", changedBy), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toByteArray();
    }

    /** The conflicts that are still in these files. A mark could otherwise pass for a row or a comment. */
    public static List<Problem> conflicts(FileSet files) {
        var problems = new ArrayList<Problem>();
        files.where(path -> !FileSort.isWorkbook(path)).files().forEach((path, file) -> {
            List<String> lines = new String(file.bytes(), StandardCharsets.ISO_8859_1)
                    .lines()
                    .toList();
            for (int i = 0; i < lines.size(); i++) {
                if (lines.get(i).startsWith(MARK)) {
                    problems.add(Problem.at(
                            new Location(path, i + 1),
                            "conflict",
                            "two changes meet here; keep the lines that should hold, and remove the three marks"));
                }
            }
        });
        return problems;
    }
}
