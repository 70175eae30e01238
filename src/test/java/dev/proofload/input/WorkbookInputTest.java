package dev.proofload.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.result.ElementResult;
import dev.proofload.result.Verdict;
import dev.proofload.text.Limits;
import dev.proofload.text.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookInputTest {
    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final XSSFSheet points = sheet(
            "Points",
            List.of("id", "kind", "material", "stressX [MPa]", "stressY [MPa]", "designFactor", "metadata.due"),
            List.of("a", "stress-point", "SA-516-70", 10.0),
            List.of("b", "stress-point", "SA-516-70", 20.0));

    private XSSFSheet sheet(String name, List<?>... rows) {
        XSSFSheet sheet = workbook.createSheet(name);
        for (int r = 0; r < rows.length; r++) {
            var row = sheet.createRow(r);
            for (int c = 0; c < rows[r].size(); c++) {
                if (rows[r].get(c) instanceof Double number) {
                    row.createCell(c).setCellValue(number);
                } else {
                    row.createCell(c).setCellValue((String) rows[r].get(c));
                }
            }
        }
        return sheet;
    }

    private XSSFCell cell(String address, String format) {
        var place = new CellReference(address);
        XSSFCell cell = points.getRow(place.getRow()).createCell(place.getCol());
        XSSFCellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        cell.setCellStyle(style);
        return cell;
    }

    private byte[] saved() throws IOException {
        var bytes = new ByteArrayOutputStream();
        workbook.write(bytes);
        return bytes.toByteArray();
    }

    private Reading read() throws IOException {
        return Reading.of(saved(), null);
    }

    @Test
    void aFormulaCountsByItsStoredValueNotAsDisplayed() throws IOException {
        cell("D2", "0").setCellFormula("D3/16");
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        assertThat(read().text("elements.1.stressX")).isEqualTo("1.25 MPa");
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsRefused() throws IOException {
        XSSFCell load = cell("D2", "0");
        load.setCellFormula("D3*100");
        assertThat(read().errors()).contains("Points!D2", "no stored result");

        load.setCellValue(0);
        workbook.getCTWorkbook().addNewCalcPr().setFullCalcOnLoad(true);
        assertThat(read().errors()).contains("Points!D2", "no stored result");
    }

    @Test
    void anErrorValueIsRefused() throws IOException {
        cell("E3", "0").setCellErrorValue(FormulaError.REF);
        assertThat(read().errors()).contains("parts:3 (Points!E3)", "#REF!");
    }

    @ParameterizedTest
    @ValueSource(strings = {"d-mmm", "m/d/yy", "dd\\.mm\\.yyyy", "[$-407]d/\\ mmm;@", "m\"月\"d\"日\""})
    void aDateIsRefusedExceptInMetadata(String format) throws IOException {
        cell("G2", format).setCellValue(LocalDate.of(2026, 1, 2));
        assertThat(read().text("elements.1.metadata.due")).isEqualTo("2026-01-02");
        cell("D2", format).setCellValue(LocalDate.of(2026, 1, 2));
        assertThat(read().errors()).contains("Points!D2", "holds the date `2026-01-02`");
    }

    @Test
    void percentagesAndPaddedNamesKeepTheirMeaning() throws IOException {
        cell("F1", "@").setCellValue("Design Factor (%)");
        cell("F2", "0%").setCellValue(1.5);
        cell("A2", "000").setCellValue(10);
        Reading reading = read();
        assertThat(reading.text("elements.1.designFactor")).isEqualTo("150%");
        assertThat(reading.text("elements.1.id")).isEqualTo("010");
    }

    @Test
    void aFormatMayNotShowAnotherUnitThanTheHeading() throws IOException {
        cell("D2", "0.0\" N/mm²\"").setCellValue(30);
        assertThat(read().errors()).isEmpty();
        cell("D2", "0.0\" ksi\"").setCellValue(30);
        assertThat(read().errors()).contains("Points!D2", "shows the unit `ksi`");
    }

    @Test
    void aCellMergedDownHoldsForEachOfItsRows() throws IOException {
        cell("E2", "0").setCellValue(900);
        points.addMergedRegion(CellRangeAddress.valueOf("E2:E3"));
        assertThat(read().text("elements.2.stressY")).isEqualTo("900 MPa");
    }

    @Test
    void aCellMergedAcrossHeadingsIsRefused() throws IOException {
        points.addMergedRegion(CellRangeAddress.valueOf("D2:E2"));
        assertThat(read().errors()).contains("Points!D2", "merged");
    }

    @Test
    void everySheetWithAHeaderCountsAndTheOthersAreNamed() throws IOException {
        sheet("Notes", List.of("Checked on site", "stress-point"));
        sheet("#old", List.of("id", "kind"), List.of("z", "stress-point"));
        sheet("More", List.of("ID", "Kind", "Material", "Stress X"), List.of("c", "stress-point", "SA-516-70", "1 GPa"))
                .getRow(1)
                .setZeroHeight(true);
        workbook.setSheetHidden(3, true);
        Reading reading = read();
        assertThat(reading.result().elements()).extracting(ElementResult::id).containsExactly("a", "b", "c");
        assertThat(reading.notices())
                .extracting(Problem::message)
                .satisfiesExactly(
                        first -> assertThat(first).contains("`Notes`"),
                        second -> assertThat(second).contains("`#old`"));
    }

    @Test
    void aSheetOfElementsWithAFaultyHeaderIsNotSkipped() throws IOException {
        sheet("More", List.of("tag", "type", "steel", "load"), List.of("c", "stress-point", "SA-516-70", "1 GPa"));
        assertThat(read().errors()).contains("More!A2", "seems to be an element");
    }

    @Test
    void aWorkbookNamedAsCsvIsStillRead() throws IOException {
        assertThat(Reading.of(saved(), InputFormat.CSV).result().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void aDamagedWorkbookIsRefused() throws IOException {
        byte[] whole = saved();
        for (byte[] bytes :
                List.of(Arrays.copyOf(whole, whole.length / 2), new byte[0], withSheet("<worksheet><row>"))) {
            assertThat(Reading.of(bytes, InputFormat.XLSX).errors()).contains("not a readable xlsx workbook");
        }
    }

    @Test
    void expansionIsBounded() throws IOException {
        assertThat(Reading.of(withSheet(" ".repeat(60 << 20)), null).errors()).contains("expands to more than");
        String longCell = "<worksheet><row><c t='str'><v>" + "x".repeat(3 << 20) + "</v></c></row></worksheet>";
        assertThat(Reading.of(withSheet(longCell), null).errors()).contains("more than 2 MB");
    }

    @Test
    void mergedRangesAreBounded() throws IOException {
        String merge = "<mergeCell ref='A1:B1'/>";
        String atLimit = "<worksheet>" + merge.repeat(Limits.WORKBOOK_MERGES);
        assertThat(Reading.of(withSheet(atLimit + "</worksheet>"), null).errors())
                .contains("no row has the headings");
        assertThat(Reading.of(withSheet(atLimit + merge + "</worksheet>"), null).errors())
                .contains("more than 500,000 merged");
    }

    @Test
    void sheetsAreBounded() throws IOException {
        while (workbook.getNumberOfSheets() < Limits.WORKBOOK_SHEETS) {
            workbook.createSheet("#" + workbook.getNumberOfSheets());
        }
        assertThat(read().errors()).isEmpty();
        workbook.createSheet("#last");
        assertThat(read().errors()).contains("more than 2,000 sheets");
    }

    @Test
    void aFarOffCellIsFoundWithoutFillingTheGap() throws IOException {
        points.createRow(1_048_575).createCell(16_383).setCellValue("stray");
        assertThat(read().errors()).contains("XFD1048576", "without a heading");
    }

    @Test
    void entitiesAreNotExpanded() throws IOException {
        String sheet = "<!DOCTYPE w [<!ENTITY a 'id'>]><worksheet><row><c t='str'><v>&a;</v></c></row></worksheet>";
        assertThat(Reading.of(withSheet(sheet), null).errors()).contains("not a readable xlsx workbook");
    }

    private byte[] withSheet(String xml) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var in = new ZipInputStream(new ByteArrayInputStream(saved()));
                var out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(
                        entry.getName().endsWith("sheet1.xml")
                                ? xml.getBytes(StandardCharsets.UTF_8)
                                : in.readAllBytes());
            }
        }
        return bytes.toByteArray();
    }
}
