package dev.proofload.report;

import dev.proofload.report.html.HtmlReport;
import dev.proofload.report.pdf.PdfReport;
import dev.proofload.report.rows.CsvReport;
import dev.proofload.report.rows.JunitReport;
import dev.proofload.report.rows.SarifReport;
import dev.proofload.report.rows.XlsxReport;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The output formats. */
public enum ReportFormat {
    TEXT("txt", "text/plain"),
    JSON("json", "application/json"),
    JSONL("jsonl", "application/x-ndjson"),
    HTML("html", "text/html"),
    PDF("pdf", "application/pdf"),
    XLSX("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"),
    CSV("csv", "text/csv"),
    JUNIT("xml", "application/xml"),
    SARIF("sarif", "application/sarif+json");

    private static final Map<String, ReportFormat> OTHER_ENDINGS =
            Map.of(".log", TEXT, ".ndjson", JSONL, ".htm", HTML, ".sarif.json", SARIF);

    private final String extension;
    private final String mediaType;

    ReportFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public static @Nullable ReportFormat ofFileName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.concat(
                        OTHER_ENDINGS.entrySet().stream()
                                .filter(ending -> lower.endsWith(ending.getKey()))
                                .map(Map.Entry::getValue),
                        Stream.of(values()).filter(format -> lower.endsWith("." + format.extension)))
                .findFirst()
                .orElse(null);
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    /** The others are text in UTF-8. */
    public boolean binary() {
        return this == PDF || this == XLSX;
    }

    public Report open(OutputStream out, ReportOptions options) throws IOException {
        return switch (this) {
            case TEXT -> new TextReport(out, options);
            case JSON -> new JsonReport(out, options);
            case JSONL -> new JsonLinesReport(out, options);
            case HTML -> new HtmlReport(out, options);
            case PDF -> new PdfReport(out, options);
            case XLSX -> new XlsxReport(out, options);
            case CSV -> new CsvReport(out, options);
            case JUNIT -> new JunitReport(out, options);
            case SARIF -> new SarifReport(out, options);
        };
    }
}
