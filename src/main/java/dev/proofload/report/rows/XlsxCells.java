package dev.proofload.report.rows;

import dev.proofload.report.markup.Markup;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Workbook;

/** Fills cells. Text is stored and formatted as text, so it is no formula even once someone edits it. */
final class XlsxCells {
    private static final int LONGEST_TEXT = SpreadsheetVersion.EXCEL2007.getMaxTextLength();

    private final Workbook workbook;
    private final CellStyle text;
    private final CellStyle heading;
    private final CellStyle ratio;
    private final Map<IndexedColors, CellStyle> shaded = new HashMap<>();

    XlsxCells(Workbook workbook) {
        this.workbook = workbook;
        text = formatted("@");
        ratio = formatted("0.000");
        heading = shade(IndexedColors.GREY_25_PERCENT);
        Font bold = workbook.createFont();
        bold.setBold(true);
        heading.setFont(bold);
    }

    void heading(Row row, int column, String name) {
        write(row, column, name).setCellStyle(heading);
    }

    void ratio(Row row, int column, Object value) {
        write(row, column, value).setCellStyle(ratio);
    }

    /** A status or a verdict, on its colour. */
    void status(Row row, int column, Object value) {
        IndexedColors colour =
                switch (value.toString()) {
                    case "PASS" -> IndexedColors.LIGHT_GREEN;
                    case "WARN" -> IndexedColors.LIGHT_YELLOW;
                    case "INCOMPLETE" -> IndexedColors.LAVENDER;
                    default -> IndexedColors.CORAL;
                };
        write(row, column, value).setCellStyle(shaded.computeIfAbsent(colour, this::shade));
    }

    Cell write(Row row, int column, Object value) {
        Cell cell = row.createCell(column);
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else {
            // The file format reads _x0041_ as a character unless its underscore is escaped.
            String escaped = Markup.printable(value.toString()).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
            cell.setCellValue(escaped.length() > LONGEST_TEXT ? escaped.substring(0, LONGEST_TEXT - 1) + "…" : escaped);
            cell.setCellStyle(text);
        }
        return cell;
    }

    private CellStyle formatted(String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }

    private CellStyle shade(IndexedColors colour) {
        CellStyle style = formatted("@");
        style.setFillForegroundColor(colour.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }
}
