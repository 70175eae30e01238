package dev.proofload.starter;

import dev.proofload.design.ElementKind;
import dev.proofload.input.tabular.TabularDocuments;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A sheet for each kind, with units in the header, drop-downs for choices, and a hint on the selected cell. */
final class WorkbookStarter {
    private static final int LAST_ROW = 10_000;

    // Excel calls a workbook damaged if a hint is longer than these.
    private static final int LONGEST_TITLE = 32;
    private static final int LONGEST_HINT = 255;

    private static final int NARROWEST = 14;
    private static final int WIDTH_OF_CHARACTER = 256;

    private final Workbook workbook;
    private final CellStyle needed;
    private final CellStyle optional;
    private final CellStyle text;
    private final Map<List<String>, Integer> choiceColumns = new LinkedHashMap<>();

    private WorkbookStarter(Workbook workbook) {
        this.workbook = workbook;
        needed = headingStyle(IndexedColors.LIGHT_YELLOW, true);
        optional = headingStyle(IndexedColors.GREY_25_PERCENT, false);
        text = workbook.createCellStyle();
        text.setDataFormat(workbook.createDataFormat().getFormat("@"));
    }

    static void write(Starter starter, OutputStream out) throws IOException {
        try (var workbook = new XSSFWorkbook()) {
            workbook.getProperties().getCoreProperties().setCreator("Proofload");
            var writer = new WorkbookStarter(workbook);
            starter.kinds().stream().distinct().forEach(kind -> writer.addSheet(kind, StarterColumn.of(kind, starter)));
            writer.addChoices();
            // Through memory, as the library hides why a write failed.
            var bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            bytes.writeTo(out);
        }
    }

    private CellStyle headingStyle(IndexedColors colour, boolean bold) {
        CellStyle style = workbook.createCellStyle();
        Font font = workbook.createFont();
        font.setBold(bold);
        style.setFont(font);
        style.setFillForegroundColor(colour.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    private void addSheet(ElementKind kind, List<StarterColumn> columns) {
        Sheet sheet = workbook.createSheet(kind.name());
        Row header = sheet.createRow(0);
        Row first = sheet.createRow(1);
        for (int i = 0; i < columns.size(); i++) {
            StarterColumn column = columns.get(i);
            // As text, the thread 1/2-13 does not become a date, nor the revision 1.10 a number.
            if (!column.numeric()) {
                sheet.setDefaultColumnStyle(i, text);
            }
            header.createCell(i).setCellValue(column.heading());
            header.getCell(i).setCellStyle(column.needed() ? needed : optional);
            int characters = column.heading().length();
            if (column.heading().equals(StarterColumn.KIND)) {
                first.createCell(i).setCellValue(kind.name());
                characters = kind.name().length();
            }
            sheet.setColumnWidth(i, WIDTH_OF_CHARACTER * Math.max(NARROWEST, characters + 3));
            sheet.addValidationData(validation(sheet.getDataValidationHelper(), column, i));
        }
        sheet.createFreezePane(0, 1);
    }

    private DataValidation validation(DataValidationHelper helper, StarterColumn column, int index) {
        boolean listed = !column.choices().isEmpty();
        DataValidationConstraint constraint = listed
                ? helper.createFormulaListConstraint(rangeOf(column.choices()))
                : helper.createCustomConstraint("TRUE");
        DataValidation validation =
                helper.createValidation(constraint, new CellRangeAddressList(1, LAST_ROW, index, index));
        validation.setShowErrorBox(listed && column.closed());
        validation.createPromptBox(shortened(column.heading(), LONGEST_TITLE), shortened(column.hint(), LONGEST_HINT));
        validation.setShowPromptBox(true);
        return validation;
    }

    private static String shortened(String words, int longest) {
        return words.length() <= longest ? words : words.substring(0, longest - 1) + "…";
    }

    private String rangeOf(List<String> choices) {
        String column = CellReference.convertNumToColString(
                choiceColumns.computeIfAbsent(choices, key -> choiceColumns.size()));
        return "'" + TabularDocuments.CHOICES_SHEET + "'!$" + column + "$1:$" + column + "$" + choices.size();
    }

    /** A list inside a drop-down may not pass 255 characters, so all stand on a hidden sheet. */
    private void addChoices() {
        Sheet sheet = workbook.createSheet(TabularDocuments.CHOICES_SHEET);
        choiceColumns.forEach((choices, column) -> {
            for (int i = 0; i < choices.size(); i++) {
                Row row = sheet.getRow(i) == null ? sheet.createRow(i) : sheet.getRow(i);
                row.createCell(column).setCellValue(choices.get(i));
            }
        });
        workbook.setSheetHidden(workbook.getSheetIndex(sheet), true);
    }
}
