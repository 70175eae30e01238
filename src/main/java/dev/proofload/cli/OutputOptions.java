package dev.proofload.cli;

import dev.proofload.report.ReportFormat;
import dev.proofload.report.ReportOptions;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a check's results go, and in which formats. */
final class OutputOptions {
    @Option(
            names = "--format",
            description =
                    "text, json, jsonl, html, pdf, xlsx, csv, junit or sarif. Default: by the extension of --output, else text.")
    @Nullable
    ReportFormat format;

    @Option(
            names = "--output",
            paramLabel = "PATH",
            description = "Write to this file instead of standard output. Repeat it for several formats.")
    List<Path> paths = new ArrayList<>();

    boolean toStandardOutput() {
        return paths.isEmpty();
    }

    /** Throws a usage error before anything is written. */
    void validate(List<Path> inputs, Console console) throws IOException {
        if (paths.isEmpty() && format != null && format.binary() && console.outIsTerminal()) {
            throw ProblemException.usage(
                    "a terminal cannot show " + format.extension() + "; add --output report." + format.extension());
        }
        var seen = new HashSet<Path>();
        for (Path path : paths) {
            if (!seen.add(WholeFile.targetOf(path))) {
                throw ProblemException.usage("--output " + path + " is named twice; give each format its own file");
            }
            for (Path input : Files.isRegularFile(path) ? inputs : List.<Path>of()) {
                if (Files.exists(input) && Files.isSameFile(input, path)) {
                    throw ProblemException.usage("--output " + path
                            + " is also an input; name another file, outside any folder that is checked");
                }
            }
        }
    }

    void open(Outputs outputs, Console console, ReportOptions options) throws IOException {
        List<ReportFormat> formats = paths.stream().map(this::formatOf).toList();
        if (paths.isEmpty()) {
            outputs.open(Objects.requireNonNullElse(format, ReportFormat.TEXT), console.out(), options);
        }
        for (int i = 0; i < paths.size(); i++) {
            outputs.open(formats.get(i), paths.get(i), options);
        }
    }

    /** {@code --format} decides for a lone file. Among several, it is for those whose names do not tell. */
    private ReportFormat formatOf(Path path) {
        String name = String.valueOf(path.getFileName());
        ReportFormat named = ReportFormat.ofFileName(name);
        if (format != null && (named == null || paths.size() == 1)) {
            return format;
        }
        if (named == null && name.lastIndexOf('.') > 0) {
            String known = Stream.of(ReportFormat.values())
                    .map(each -> "." + each.extension())
                    .collect(Collectors.joining(", "));
            throw ProblemException.usage(
                    "--output " + path + ": no format has that extension; use one of " + known + ", or add --format");
        }
        return Objects.requireNonNullElse(named, ReportFormat.TEXT);
    }
}
