package dev.proofload.rules.source;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.proofload.text.BadValue;
import dev.proofload.text.Limits;
import dev.proofload.text.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.IOUtils;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Reads a decision table's workbook by stored values. Drools' own reader takes a number as displayed, so rounded, and
 * passes over further sheets in silence.
 */
public final class Workbooks {
    private static final int MOST_ROWS = Limits.DECISION_ROWS;
    private static final int MOST_COLUMNS = Limits.DECISION_COLUMNS;

    private Workbooks() {}

    public static byte[] firstSheetAsCsv(RuleFiles.File file) {
        refuseExpansion(file);
        var text = new StringWriter();
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(file.bytes()));
                CsvWriter csv = CsvWriter.builder().build(text)) {
            for (int i = 1; i < workbook.getNumberOfSheets(); i++) {
                refuseTables(workbook.getSheetAt(i));
            }
            Sheet sheet = workbook.getSheetAt(0);
            if (sheet.getLastRowNum() >= MOST_ROWS) {
                throw new BadValue("it has more than " + MOST_ROWS + " rows");
            }
            for (int r = 0; r <= sheet.getLastRowNum(); r++) {
                csv.writeRecord(cells(sheet, r));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** The whole workbook is loaded, at many times its expanded size. */
    private static void refuseExpansion(RuleFiles.File file) {
        long left = (long) Limits.DECISION_MB << 20;
        try (var archive = new ZipArchiveInputStream(new ByteArrayInputStream(file.bytes()), "UTF-8", true, true)) {
            while (left >= 0 && archive.getNextEntry() != null) {
                left -= IOUtils.skip(archive, left + 1);
            }
        } catch (IOException e) {
            throw new BadValue("it is damaged, or not an xlsx workbook; save it again");
        }
        if (left < 0) {
            throw new BadValue("it expands to more than " + Limits.DECISION_MB + " MB; split it, or save it as CSV");
        }
    }

    private static void refuseTables(Sheet sheet) {
        for (Row row : sheet) {
            for (Cell cell : row) {
                if (cell.getCellType() == CellType.STRING
                        && cell.getStringCellValue().strip().startsWith("RuleTable")) {
                    throw new BadValue("only the first sheet holds rules; move the table on "
                            + Spelling.quote(sheet.getSheetName()) + " to a file of its own");
                }
            }
        }
    }

    private static List<String> cells(Sheet sheet, int index) {
        Row row = sheet.getRow(index);
        var cells = new ArrayList<>(List.of(""));
        if (row != null) {
            for (Cell cell : row) {
                String text = text(cell);
                if (!text.isEmpty()) {
                    place(cells, cell, text);
                }
            }
        }
        return cells;
    }

    /** In CSV, Drools marks cells that are merged along a row with three dots. */
    private static void place(List<String> cells, Cell cell, String text) {
        CellRangeAddress region = cell.getSheet().getMergedRegions().stream()
                .filter(merged -> merged.isInRange(cell))
                .findFirst()
                .orElse(new CellRangeAddress(0, 0, cell.getColumnIndex(), cell.getColumnIndex()));
        if (region.getLastColumn() >= MOST_COLUMNS) {
            throw new BadValue("it has more than " + MOST_COLUMNS + " columns");
        }
        if (region.getFirstRow() != region.getLastRow()) {
            throw new BadValue("cell " + cell.getAddress() + " is merged over rows; repeat its value in each row");
        }
        String dots = region.getFirstColumn() == region.getLastColumn() ? "" : "...";
        cells.addAll(Collections.nCopies(Math.max(0, region.getLastColumn() + 1 - cells.size()), ""));
        for (int column = region.getFirstColumn(); column <= region.getLastColumn(); column++) {
            cells.set(column, text + dots);
        }
    }

    private static String text(Cell cell) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        if (type == CellType.ERROR || (type == CellType.NUMERIC && DateUtil.isCellDateFormatted(cell))) {
            throw new BadValue(
                    "cell " + cell.getAddress() + " holds an error or a date; retype it as a number or as text");
        }
        return switch (type) {
            case NUMERIC -> NumberToTextConverter.toText(cell.getNumericCellValue());
            case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
            case STRING -> cell.getStringCellValue().replaceAll("\\R", " ");
            default -> "";
        };
    }
}
