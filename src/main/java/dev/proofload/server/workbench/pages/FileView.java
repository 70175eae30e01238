package dev.proofload.server.workbench.pages;

import dev.proofload.report.markup.Markup;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.server.web.Display;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.server.workbench.files.FileSort;
import dev.proofload.server.workbench.files.Grid;
import dev.proofload.server.workbench.files.Merge;
import dev.proofload.text.ProblemException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file for the editor: a grid if it is a table that makes one, else text.
 *
 * @param grid its rows as markup; empty for text
 */
public record FileView(String path, String stamp, boolean exists, String text, String grid, int line) {
    /** A browser takes seconds over more fields than this. */
    private static final int MOST_CELLS = 12_000;

    private static final Grid NEW_GRID = new Grid(List.of(List.of("", "", ""), List.of("", "", "")));

    static FileView of(FileSet files, String path, boolean asText, boolean editable, int line) {
        RuleFiles.File file = files.files().get(path);
        boolean workbook = FileSort.isWorkbook(path);
        boolean conflicted = !Merge.conflicts(files.where(path::equals)).isEmpty();
        Grid grid = FileSort.isGrid(path) && (workbook || !(asText || conflicted)) ? gridOf(file) : null;
        return new FileView(
                path,
                files.stamp(path),
                file != null,
                file == null || workbook || grid != null ? "" : textOf(file),
                grid == null ? "" : rows(grid, editable, !path.startsWith("rules/")),
                line);
    }

    private static String textOf(RuleFiles.File file) {
        try {
            return file.text();
        } catch (ProblemException undecodable) {
            return new String(file.bytes(), StandardCharsets.UTF_8);
        }
    }

    private static @Nullable Grid gridOf(RuleFiles.@Nullable File file) {
        try {
            Grid grid = file == null ? NEW_GRID : Grid.of(file);
            int cells = grid.rows().size() * grid.widths().size();
            return cells == 0 ? NEW_GRID : cells > MOST_CELLS ? null : grid;
        } catch (ProblemException unreadable) {
            return null;
        }
    }

    private static String rows(Grid grid, boolean editable, boolean headed) {
        var out = new Markup();
        List<Integer> widths = grid.widths();
        for (int r = 0; r < grid.rows().size(); r++) {
            out.open(r == 0 && headed ? "tr.wb-header" : "tr").element("th", String.valueOf(r + 1), "scope", "row");
            for (int c = 0; c < widths.size(); c++) {
                String cell = grid.rows().get(r).get(c);
                out.open("td", cell.length() > widths.get(c) ? new String[] {"title", cell} : new String[0]);
                if (editable) {
                    String label = "Row " + (r + 1) + ", column " + (c + 1);
                    out.empty("input", "value", cell, "size", "" + (widths.get(c) + 1), "aria-label", label);
                } else {
                    out.element("span", cell);
                }
                out.close();
            }
            out.close();
        }
        return out.toString();
    }

    public boolean table() {
        return FileSort.isGrid(path);
    }

    public boolean workbook() {
        return FileSort.isWorkbook(path);
    }

    public String language() {
        return path.endsWith(".drl") ? "rules" : table() ? "text" : "yaml";
    }

    /** For the path of a URL. */
    public String escapedPath() {
        return Display.encoded(path).replace("%2F", "/").replace("+", "%20");
    }
}
