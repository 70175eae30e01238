package dev.proofload.input.tabular;

import dev.proofload.input.grid.Grid;
import dev.proofload.input.grid.Row;
import dev.proofload.input.grid.Sheet;
import dev.proofload.input.grid.UnreadableFile;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.Spelling;
import java.io.IOException;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts the rows of one sheet into titles, headers and data. A further header starts a further table. */
final class SheetReader implements Consumer<Row> {
    /** A sheet whose name starts with this is not meant to be checked. */
    private static final String LEFT_OUT = "#";

    private final Consumer<DataRow> sink;
    private @Nullable Header headings;

    /** The headings, with the row of units if one follows them. */
    private @Nullable Header header;

    private @Nullable Row strayElement;
    private @Nullable Row nearHeader;
    private boolean unitsMayFollow;
    private int titleRows;
    private String design = "";

    private SheetReader(Consumer<DataRow> sink) {
        this.sink = sink;
    }

    /** Throws {@link UnreadableFile} if the file has no header, or has elements that no header explains. */
    static void read(Grid grid, String file, Consumer<DataRow> sink, Consumer<Problem> notices) throws IOException {
        boolean anyHeader = false;
        for (Sheet sheet : grid.sheets()) {
            if (sheet.name().startsWith(LEFT_OUT)) {
                if (!sheet.name().equals(TabularDocuments.CHOICES_SHEET)) {
                    notices.accept(skipped(sheet, "its name starts with " + LEFT_OUT));
                }
                continue;
            }
            var reader = new SheetReader(sink);
            grid.scan(sheet, reader);
            reader.finish(sheet, notices);
            anyHeader |= reader.header != null;
        }
        if (!anyHeader) {
            throw new UnreadableFile(
                    Problem.at(
                            new Location(file, 1),
                            "no-header",
                            "no row has the headings `id` and `kind`; add a header, as `proofload new KIND --format csv` shows"));
        }
    }

    @Override
    public void accept(Row row) {
        if (Header.isHeader(row.cells())) {
            headings = headings != null && headings.repeatedBy(row) ? headings : new Header(row);
            header = headings;
            unitsMayFollow = true;
        } else if (header != null) {
            Header withUnits = unitsMayFollow ? header.withUnits(row) : null;
            unitsMayFollow = false;
            if (withUnits != null) {
                header = withUnits;
                return;
            }
            String name = header.designOf(row);
            design = name.isEmpty() ? design : name.toLowerCase(Locale.ROOT);
            sink.accept(new DataRow(header, row, design, !name.isEmpty()));
        } else {
            titleRows++;
            strayElement = strayElement == null && Header.resemblesElement(row) ? row : strayElement;
            nearHeader = nearHeader == null && Header.resemblesHeader(row) ? row : nearHeader;
        }
    }

    private void finish(Sheet sheet, Consumer<Problem> notices) {
        if (nearHeader != null && (header == null || strayElement != null)) {
            throw unexplained(nearHeader, "this header needs both the headings `id` and `kind`; add the missing one");
        }
        if (strayElement != null) {
            throw unexplained(
                    strayElement,
                    "this row seems to be an element, but no header with `id` and `kind` is above it; add one");
        }
        if (header == null && !sheet.name().isEmpty()) {
            notices.accept(skipped(sheet, "no row has the headings `id` and `kind`"));
        } else if (header != null && titleRows > 0) {
            String rows =
                    titleRows == 1 ? "the row above the header is" : "the " + titleRows + " rows above the header are";
            notices.accept(Problem.at(sheet.location(), "skipped-title", rows + " taken as a title, and not read"));
        }
    }

    private static UnreadableFile unexplained(Row row, String message) {
        String otherwise =
                row.sheet().name().isEmpty() ? "" : ", or start the sheet's name with " + LEFT_OUT + " to leave it out";
        return new UnreadableFile(Problem.at(row.location(), "no-header", message + otherwise));
    }

    private static Problem skipped(Sheet sheet, String reason) {
        return Problem.at(
                new Location(sheet.file(), 0),
                "skipped-sheet",
                "skipped the sheet " + Spelling.quote(sheet.name()) + ": " + reason);
    }
}
