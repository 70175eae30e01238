package dev.proofload.report.rows;

import dev.proofload.check.Installation;
import dev.proofload.report.Report;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.rows.Columns.Column;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Status;
import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;

/** The table of findings as a workbook, with a last sheet for the run's verdict. Rows wait in a temporary file. */
public final class XlsxReport implements Report {
    private static final int CHARACTER_WIDTH = 256;

    private final OutputStream out;
    private final ReportOptions options;
    private final List<Column> columns;
    private final int rowsPerSheet;
    private final Workbook workbook = new TimelessWorkbook();
    private final XlsxCells cells = new XlsxCells(workbook);
    private Sheet sheet;
    private int rows;

    public XlsxReport(OutputStream out, ReportOptions options) {
        this(out, options, SpreadsheetVersion.EXCEL2007.getMaxRows());
    }

    XlsxReport(OutputStream out, ReportOptions options, int rowsPerSheet) {
        this.out = out;
        this.options = options;
        this.rowsPerSheet = rowsPerSheet;
        columns = Columns.of(options);
        sheet = startSheet();
    }

    private Sheet startSheet() {
        int before = workbook.getNumberOfSheets();
        Sheet started = workbook.createSheet(before == 0 ? "Findings" : "Findings " + (before + 1));
        Row header = started.createRow(0);
        for (int i = 0; i < columns.size(); i++) {
            cells.heading(header, i, columns.get(i).name());
            started.setColumnWidth(i, (columns.get(i).width() + 2) * CHARACTER_WIDTH);
        }
        started.createFreezePane(1, 1);
        rows = 1;
        return started;
    }

    private void endSheet() {
        sheet.setAutoFilter(new CellRangeAddress(0, rows - 1, 0, columns.size() - 1));
    }

    @Override
    public void add(DesignResult design) {
        for (Entry entry : Entry.of(design, options.units())) {
            if (rows == rowsPerSheet) {
                endSheet();
                sheet = startSheet();
            }
            Row row = sheet.createRow(rows++);
            for (int i = 0; i < columns.size(); i++) {
                int index = i;
                columns.get(i)
                        .value()
                        .apply(entry)
                        .filter(value -> !value.equals(""))
                        .ifPresent(value -> cell(row, index, value));
            }
        }
    }

    private void cell(Row row, int index, Object value) {
        switch (columns.get(index).name()) {
            case "designVerdict", "status" -> cells.status(row, index, value);
            case "utilization" -> cells.ratio(row, index, value);
            default -> cells.write(row, index, value);
        }
    }

    @Override
    public void finish(Summary summary) throws IOException {
        Entry.standInIfEmpty(summary).forEach(this::add);
        endSheet();
        summarize(summary);
        workbook.write(CloseShieldOutputStream.wrap(out));
        out.flush();
        close();
    }

    private void summarize(Summary summary) {
        var facts = new LinkedHashMap<String, Object>();
        facts.put("Designs", summary.designs());
        for (Verdict verdict : Verdict.values()) {
            facts.put("Designs: " + verdict, summary.designs(verdict));
        }
        for (Status status : Status.values()) {
            facts.put("Findings: " + status, summary.findings(status));
        }
        facts.put("Findings: waived", summary.waived());
        facts.put("Engine", "Proofload " + Installation.VERSION);
        facts.put("Rule set", options.ruleSetDigest());
        Sheet totals = workbook.createSheet("Summary");
        totals.setColumnWidth(0, 26 * CHARACTER_WIDTH);
        totals.setColumnWidth(1, 18 * CHARACTER_WIDTH);
        Row first = totals.createRow(0);
        cells.heading(first, 0, "Verdict");
        cells.status(first, 1, summary.verdict());
        facts.forEach((name, value) -> {
            Row row = totals.createRow(totals.getLastRowNum() + 1);
            cells.heading(row, 0, name);
            cells.write(row, 1, value);
        });
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
