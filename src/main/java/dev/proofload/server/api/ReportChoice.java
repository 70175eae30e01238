package dev.proofload.server.api;

import dev.proofload.check.Checker;
import dev.proofload.report.Report;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.ReportOptions;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import dev.proofload.units.UnitSystem;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Consumer;

/** The form in which a result is wanted. */
public record ReportChoice(ReportFormat format, UnitSystem units, boolean explain) {
    /** The whole report of the results that a source hands over. The caller closes the stream. */
    public InputStream report(Checker checker, Consumer<Consumer<DesignResult>> source) {
        return Spool.of(out -> {
            try (Report report = format.open(out, ReportOptions.of(checker, units, explain, false))) {
                var summary = new Summary();
                source.accept(design -> {
                    summary.add(design);
                    try {
                        report.add(design);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
                report.finish(summary);
            }
        });
    }

    /** A report is never a page of this site, whatever text a design has put in it. */
    public Response response(InputStream report) {
        String type = format.mediaType();
        return Response.ok(report, type.startsWith("text/") ? type + ";charset=UTF-8" : type)
                .header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=\"result." + format.extension() + "\"")
                .header(
                        "Content-Security-Policy",
                        type.equals(MediaType.TEXT_HTML)
                                ? "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:"
                                : null)
                .build();
    }
}
