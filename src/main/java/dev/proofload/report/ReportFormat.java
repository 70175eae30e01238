package dev.proofload.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The output formats. */
public enum ReportFormat {
    TEXT("txt", "text/plain"),
    JSON("json", "application/json"),
    JSONL("jsonl", "application/x-ndjson");

    private final String extension;
    private final String mediaType;

    ReportFormat(String extension, String mediaType) {
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public static @Nullable ReportFormat ofFileName(String name) {
        return Stream.of(values())
                .filter(format -> name.toLowerCase(Locale.ROOT).endsWith("." + format.extension))
                .findFirst()
                .orElse(null);
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public Report open(OutputStream out, ReportOptions options) throws IOException {
        return switch (this) {
            case TEXT -> new TextReport(out, options);
            case JSON -> new JsonReport(out, options);
            case JSONL -> new JsonLinesReport(out, options);
        };
    }
}
