package dev.proofload.report.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.proofload.Fixtures;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.Reports;
import dev.proofload.result.DesignResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    @Test
    void aFindingIsARowWithItsFiguresAndItsPlace() throws IOException {
        List<NamedCsvRecord> rows = Reports.csv(Reports.FAILING);
        assertThat(rows).hasSize((int) Reports.FAILING.allFindings().count());
        NamedCsvRecord row = rows.stream()
                .filter(each -> each.getField("rule").equals("asme-viii-1/ug-27c1"))
                .findFirst()
                .orElseThrow();
        assertThat(row.getFieldsAsMap())
                .containsEntry("status", "FAIL")
                .containsEntry("edition", "2021")
                .containsEntry("capacity", "6.35")
                .containsEntry("unit", "mm")
                .containsEntry("line", "3");
        assertThat(Double.parseDouble(row.getField("utilization"))).isCloseTo(6000 / 16850.0 / 0.25, within(1e-9));
    }

    @Test
    void anInputErrorIsARow() throws IOException {
        assertThat(Reports.csv(Reports.INVALID))
                .singleElement()
                .satisfies(row -> assertThat(row.getFieldsAsMap())
                        .containsEntry("status", "INVALID")
                        .containsEntry("field", "elements.1.insideDiameter")
                        .containsEntry("file", "design.yaml")
                        .containsEntry("line", "3"));
    }

    @Test
    void aRunWithoutDesignsIsNotAnEmptyTable() throws IOException {
        assertThat(Reports.csv()).extracting(row -> row.getField("status")).containsExactly("INVALID");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", "a;=1+1", "a_x0041_", "010"})
    void noNameStartsAFormulaOrChanges(String name) throws IOException {
        DesignResult design = Reports.shell('"' + name + '"', Fixtures.SHELL);
        String field = Reports.csv(design).get(0).getField("design");
        assertThat(field).doesNotContainPattern("(^|;)[=+@-]");
        assertThat(field.replace("'", "")).isEqualTo(name);
        try (XSSFWorkbook book = open(Reports.write(ReportFormat.XLSX, design))) {
            Cell cell = book.getSheetAt(0).getRow(1).getCell(0);
            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getStringCellValue()).isEqualTo(name);
        }
    }

    @Test
    void theWorkbookHoldsTheSameTableWithNumbersAsNumbers() throws IOException {
        DesignResult[] designs = {Reports.WAIVED, Reports.INCOMPLETE, Reports.INVALID};
        List<NamedCsvRecord> rows = Reports.csv(designs);
        try (XSSFWorkbook book = open(Reports.write(ReportFormat.XLSX, designs))) {
            Sheet sheet = book.getSheet("Findings");
            assertThat(sheet.getLastRowNum()).isEqualTo(rows.size());
            for (int i = 0; i < rows.size(); i++) {
                for (Cell name : sheet.getRow(0)) {
                    String expected = rows.get(i).getField(name.toString());
                    Cell cell = sheet.getRow(i + 1).getCell(name.getColumnIndex());
                    if (cell != null && name.toString().matches("demand|capacity|line|.*[uU]tilization")) {
                        assertThat(cell.getNumericCellValue()).isEqualTo(Double.parseDouble(expected));
                    } else {
                        assertThat(cell == null ? "" : cell.getStringCellValue())
                                .isEqualTo(expected);
                    }
                }
            }
            assertThat(book.getProperties().getCoreProperties().getCreated()).isNull();
        }
    }

    @Test
    void aFullSheetContinuesOnTheNext() throws IOException {
        var out = new ByteArrayOutputStream();
        Reports.fill(new XlsxReport(out, Reports.OPTIONS, 3), Reports.INVALID, Reports.INVALID, Reports.INVALID);
        try (XSSFWorkbook book = open(out.toByteArray())) {
            assertThat(book.getSheet("Findings").getLastRowNum()).isEqualTo(2);
            assertThat(book.getSheet("Findings 2").getLastRowNum()).isEqualTo(1);
        }
    }

    @Test
    void theManualNamesEveryColumn() throws IOException {
        assertThat(Files.readString(Fixtures.home().resolve("docs/reports.md")))
                .contains(Columns.of(Reports.OPTIONS).stream()
                        .map(column -> "`" + column.name() + "`")
                        .toList());
    }

    private static XSSFWorkbook open(byte[] bytes) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(bytes));
    }
}
