package dev.proofload.rules.source;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.NumberToTextConverter;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Reads a decision table's workbook by stored values. Drools' own reader takes a number as displayed, so rounded, and
 * passes over further sheets in silence.
 */
final class Workbooks {
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_COLUMNS = 200;

    private Workbooks() {}

    static byte[] firstSheetAsCsv(RuleFiles.File file) {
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
                    refuseOddities(sheet, cell);
                    cells.addAll(Collections.nCopies(Math.max(0, cell.getColumnIndex() + 1 - cells.size()), ""));
                    cells.set(cell.getColumnIndex(), text);
                }
            }
        }
        return cells;
    }

    private static void refuseOddities(Sheet sheet, Cell cell) {
        if (cell.getColumnIndex() >= MOST_COLUMNS) {
            throw new BadValue("it has more than " + MOST_COLUMNS + " columns");
        }
        if (sheet.getMergedRegions().stream()
                .anyMatch(region -> region.isInRange(cell) && region.getFirstRow() != region.getLastRow())) {
            throw new BadValue("cell " + cell.getAddress() + " is merged over rows; repeat its value in each row");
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
