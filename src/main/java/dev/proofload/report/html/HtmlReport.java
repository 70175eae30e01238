package dev.proofload.report.html;

import dev.proofload.report.Report;
import dev.proofload.report.ReportOptions;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** The calculations as one page that needs no other file. The index is written last, and the stylesheet shows it first. */
public final class HtmlReport implements Report {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"/>
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
            <meta name="viewport" content="width=740"/>
            <title>Design calculation</title>
            """;

    private final OutputStream out;
    private final ReportOptions options;
    private final Calculation calculation;
    private final RunIndex index = new RunIndex();
    private long designs;

    public HtmlReport(OutputStream out, ReportOptions options) throws IOException {
        this.out = out;
        this.options = options;
        calculation = new Calculation(options);
        write(HEAD + "<style>\n" + Stylesheets.calculation() + Stylesheets.read("browser.css")
                + "</style></head><body>");
    }

    @Override
    public void add(DesignResult design) throws IOException {
        index.add(design, ++designs);
        write(calculation.of(design, designs));
    }

    @Override
    public void finish(Summary summary) throws IOException {
        write((RunIndex.neededFor(summary) ? index.toHtml(summary, options) : "") + "</body></html>");
        out.flush();
    }

    private void write(String markup) throws IOException {
        out.write((markup + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
