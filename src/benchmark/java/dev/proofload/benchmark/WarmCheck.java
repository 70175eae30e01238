package dev.proofload.benchmark;

import dev.proofload.check.Batch;
import dev.proofload.check.Checker;
import dev.proofload.input.InputFormat;
import dev.proofload.report.Report;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.ReportOptions;
import dev.proofload.result.DesignResult;
import dev.proofload.text.Document;
import dev.proofload.text.ProblemException;
import dev.proofload.units.UnitSystem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Checks documents inside this process as the command line does, on all cores, and writes JSON Lines to nowhere. */
final class WarmCheck {
    private WarmCheck() {}

    static List<Document> documents(String jsonLines) throws IOException {
        var documents = new ArrayList<Document>();
        InputFormat.JSON_LINES.read(
                new ByteArrayInputStream(jsonLines.getBytes(StandardCharsets.UTF_8)),
                "designs.jsonl",
                "design",
                documents::add);
        return documents;
    }

    static double seconds(Checker checker, Stream<Document> documents) throws IOException {
        Report report = ReportFormat.JSONL.open(
                OutputStream.nullOutputStream(), ReportOptions.of(checker, UnitSystem.SI, false, false));
        long start = System.nanoTime();
        try (var batch = new Batch<>(
                chunk -> checker.checkAll(chunk).stream()
                        .map(result -> write(result, report))
                        .toList(),
                Runtime.getRuntime().availableProcessors(),
                WarmCheck::requireValid)) {
            documents.forEach(batch);
            batch.finish();
        }
        return Bench.secondsSince(start);
    }

    private static DesignResult write(DesignResult result, Report report) {
        try {
            report.add(result);
            return result;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void requireValid(DesignResult result) {
        ProblemException.throwIfAny(result.errors());
    }
}
