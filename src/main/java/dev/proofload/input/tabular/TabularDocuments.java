package dev.proofload.input.tabular;

import dev.proofload.input.grid.BoundedLines;
import dev.proofload.input.grid.CsvGrid;
import dev.proofload.input.grid.Grid;
import dev.proofload.input.grid.Spool;
import dev.proofload.input.grid.WorkbookGrid;
import dev.proofload.text.Document;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Reads designs from CSV, TSV and xlsx. The file is read twice: first to learn where each design ends and how numbers
 * are written, so that no design is checked in part or on a guess.
 */
public final class TabularDocuments {
    /** Where a starter workbook keeps its drop-downs' lists. It is passed over without a notice. */
    public static final String CHOICES_SHEET = "#choices";

    private TabularDocuments() {}

    /** Whether a text starts a table of elements. */
    public static boolean hasHeader(String start) {
        return CsvGrid.separatorOf(start, Header::isHeader) != null;
    }

    public static void readText(
            InputStream bytes, String file, String name, Consumer<Document> sink, Consumer<Problem> notices)
            throws IOException {
        try (SeekableByteChannel copy = Spool.of(new BoundedLines(bytes, file))) {
            read(
                    new CsvGrid(copy, file, Header::isHeader, text -> Header.kindNamed(text) != null),
                    file,
                    name,
                    sink,
                    notices);
        }
    }

    public static void readWorkbook(
            InputStream bytes, String file, String name, Consumer<Document> sink, Consumer<Problem> notices)
            throws IOException {
        try (SeekableByteChannel copy = Spool.of(bytes)) {
            var workbook = new WorkbookGrid(copy, file);
            if (workbook.calculatedByHand()) {
                notices.accept(
                        Problem.at(
                                new Location(file, 0),
                                "manual-calculation",
                                "the workbook is set to calculate manually, so its formulas' stored results may be out of date"));
            }
            read(workbook, file, name, sink, notices);
        }
    }

    private static void read(Grid grid, String file, String name, Consumer<Document> sink, Consumer<Problem> notices)
            throws IOException {
        Survey survey = Survey.of(grid, file, notices);
        Set<String> told = new HashSet<>();
        Consumer<Problem> onceEach = notice -> {
            if (told.add(notice.code())) {
                notices.accept(notice);
            }
        };
        var grouper = new DesignGrouper(survey.counts(), new DesignAssembler(name, survey, onceEach), sink);
        SheetReader.read(grid, file, grouper, alreadyTold -> {});
        grouper.finish();
    }
}
