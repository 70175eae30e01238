package dev.proofload.report.rows;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.proofload.report.Report;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.markup.Markup;
import dev.proofload.report.rows.Columns.Column;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import dev.proofload.units.UnitSystem;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** The table of findings as RFC 4180 text. */
public final class CsvReport implements Report {
    /** Where a spreadsheet would see a formula begin, even one that splits at semicolons or tabs. */
    private static final Pattern FORMULA_START = Pattern.compile("^(?=\\s*+[=+@-])|(?<=[;\\t\\r\\n])(?=\"*+[=+@-])");

    private final CsvWriter csv;
    private final List<Column> columns;
    private final UnitSystem units;

    public CsvReport(OutputStream out, ReportOptions options) {
        csv = CsvWriter.builder().build(out);
        columns = Columns.of(options);
        units = options.units();
        csv.writeRecord(columns.stream().map(Column::name).toList());
    }

    @Override
    public void add(DesignResult design) {
        for (Entry entry : Entry.of(design, units)) {
            csv.writeRecord(columns.stream()
                    .map(column ->
                            column.value().apply(entry).map(CsvReport::cell).orElse(""))
                    .toList());
        }
    }

    private static String cell(Object value) {
        return value instanceof Double number
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : FORMULA_START.matcher(Markup.printable(value.toString())).replaceAll("'");
    }

    @Override
    public void finish(Summary summary) throws IOException {
        Entry.standInIfEmpty(summary).forEach(this::add);
        csv.flush();
    }
}
