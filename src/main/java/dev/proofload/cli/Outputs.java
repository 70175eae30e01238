package dev.proofload.cli;

import dev.proofload.report.Report;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.ReportOptions;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.poi.util.DefaultTempFileCreationStrategy;

/** The reports of one run. No file takes its place before all of them are whole. */
final class Outputs implements Closeable {
    static {
        // Or an interrupted run would leave a workbook's rows in the temporary folder.
        System.setProperty(DefaultTempFileCreationStrategy.DELETE_FILES_ON_EXIT, "true");
    }

    private final List<Report> reports = new ArrayList<>();
    private final List<WholeFile> files = new ArrayList<>();

    void open(ReportFormat format, OutputStream out, ReportOptions options) throws IOException {
        reports.add(format.open(out, options));
    }

    void open(ReportFormat format, Path path, ReportOptions options) throws IOException {
        var file = new WholeFile(path);
        files.add(file);
        open(format, file.stream(), options);
    }

    /** Any thread may prepare a design. Running the answer adds it to the reports. */
    Runnable prepare(DesignResult design) {
        var entries = new ArrayList<Report.Prepared>(reports.size());
        try {
            for (Report report : reports) {
                entries.add(report.prepare(design));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return () -> add(entries);
    }

    private static void add(List<Report.Prepared> entries) {
        try {
            for (Report.Prepared entry : entries) {
                entry.add();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void finish(Summary summary) throws IOException {
        for (Report report : reports) {
            report.finish(summary);
        }
        for (WholeFile file : files) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(Stream.concat(reports.stream(), files.stream()).toArray(Closeable[]::new));
    }
}
