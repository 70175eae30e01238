package dev.proofload.server.workbench.files;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.rules.source.Workbooks;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** A table or a decision table as rows of texts, all of one length. */
public record Grid(List<List<String>> rows) {
    private static final int NARROWEST_COLUMN = 10;
    private static final int WIDEST_COLUMN = 60;

    public Grid {
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        rows = rows.stream().map(row -> padded(row, width)).toList();
    }

    private static List<String> padded(List<String> row, int width) {
        var cells = new ArrayList<>(row);
        cells.addAll(Collections.nCopies(width - row.size(), ""));
        return List.copyOf(cells);
    }

    /** Reads CSV or a workbook, by the file's name. Throws {@link ProblemException}. */
    public static Grid of(RuleFiles.File file) {
        return FileSort.isWorkbook(file.shownAs())
                ? ofWorkbook(file.shownAs(), file.bytes())
                : ofCsv(file.shownAs(), file.text());
    }

    /** The first sheet, by stored values. Throws {@link ProblemException}. */
    public static Grid ofWorkbook(String name, byte[] bytes) {
        // Unpacked first within a limit, as the whole workbook is then held in memory.
        Archive.entries(name, new ByteArrayInputStream(bytes));
        try {
            byte[] csv = Workbooks.firstSheetAsCsv(new RuleFiles.File(name, bytes));
            return new Grid(records(name, new String(csv, StandardCharsets.UTF_8), ',').stream()
                    .map(CsvRecord::getFields)
                    .toList());
        } catch (RuntimeException e) {
            throw unreadable(name, "not a readable xlsx workbook: " + e.getMessage());
        }
    }

    private static Grid ofCsv(String name, String text) {
        return new Grid(records(name, text, separator(text)).stream()
                .map(CsvRecord::getFields)
                .toList());
    }

    private static char separator(String text) {
        String header = text.lines().findFirst().orElse("");
        return header.contains(";") && !header.contains(",") ? ';' : ',';
    }

    /** Empty lines are kept, since one ends a table of rules. */
    private static List<CsvRecord> records(String name, String text, char separator) {
        try (var csv = CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .ofCsvRecord(text)) {
            return csv.stream().toList();
        } catch (IOException | CsvParseException e) {
            throw unreadable(name, "not valid CSV: " + e.getMessage());
        }
    }

    private static ProblemException unreadable(String name, String message) {
        return new ProblemException(Problem.at(new Location(name, 0), "table", message));
    }

    /** In the format of that path. Rows that are as in the old file keep its spelling, so a diff shows only the edit. */
    public byte[] contentFor(String path, RuleFiles.@Nullable File old) {
        if (old != null && FileSort.isWorkbook(path) && equals(of(old))) {
            return old.bytes();
        }
        return FileSort.isWorkbook(path)
                ? workbook()
                : csv(path, old == null ? "" : old.text()).getBytes(StandardCharsets.UTF_8);
    }

    String csv(String name, String old) {
        char separator = separator(old);
        Map<List<String>, String> asTyped = linesByCells(name, old, separator);
        String newline = old.contains("\r\n") ? "\r\n" : "\n";
        var text = new StringBuilder();
        for (List<String> row : rows) {
            text.append(asTyped.computeIfAbsent(row, cells -> line(cells, separator)))
                    .append(newline);
        }
        return text.toString();
    }

    private Map<List<String>, String> linesByCells(String name, String text, char separator) {
        var asTyped = new HashMap<List<String>, String>();
        List<String> lines = text.lines().toList();
        List<CsvRecord> records = records(name, text, separator);
        int width = records.stream().mapToInt(CsvRecord::getFieldCount).max().orElse(0);
        for (int i = 0; i < records.size(); i++) {
            CsvRecord row = records.get(i);
            long next = i + 1 < records.size() ? records.get(i + 1).getStartingLineNumber() : lines.size() + 1;
            // A table's short row is a fault, which saving the grid mends.
            boolean whole = row.getFieldCount() == width || name.endsWith(".drl.csv");
            if (whole && next == row.getStartingLineNumber() + 1) {
                asTyped.putIfAbsent(padded(row.getFields(), width), lines.get((int) row.getStartingLineNumber() - 1));
            }
        }
        return asTyped;
    }

    private static String line(List<String> cells, char separator) {
        var line = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(line)) {
            csv.writeRecord(cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return line.toString().substring(0, line.getBuffer().length() - 1);
    }

    /** Every cell is text, so that a spreadsheet makes no date of 1/16 and no formula of anything. */
    public byte[] workbook() {
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook()) {
            CellStyle text = workbook.createCellStyle();
            text.setDataFormat(workbook.createDataFormat().getFormat("@"));
            Sheet sheet = workbook.createSheet("Table");
            for (int r = 0; r < rows.size(); r++) {
                Row row = sheet.createRow(r);
                for (int c = 0; c < rows.get(r).size(); c++) {
                    Cell cell = row.createCell(c);
                    cell.setCellStyle(text);
                    cell.setCellValue(rows.get(r).get(c));
                }
            }
            List<Integer> widths = widths();
            for (int c = 0; c < widths.size(); c++) {
                sheet.setDefaultColumnStyle(c, text);
                sheet.setColumnWidth(c, 256 * (widths.get(c) + 2));
            }
            workbook.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** For each column, the characters that most of its cells need. A decision table's few long ones do not count. */
    public List<Integer> widths() {
        return IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
                .mapToObj(this::usualLength)
                .map(usual -> Math.min(WIDEST_COLUMN, Math.max(NARROWEST_COLUMN, usual)))
                .toList();
    }

    /** A table's heading must be readable whole. */
    private int usualLength(int column) {
        List<Integer> lengths =
                rows.stream().map(row -> row.get(column).length()).sorted().toList();
        return Math.max(rows.get(0).get(column).length(), lengths.get((rows.size() - 1) * 4 / 5));
    }
}
