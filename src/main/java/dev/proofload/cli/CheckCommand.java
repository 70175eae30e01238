package dev.proofload.cli;

import dev.proofload.check.Batch;
import dev.proofload.check.Checker;
import dev.proofload.input.Inputs;
import dev.proofload.report.Report;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.ReportOptions;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import dev.proofload.text.ProblemException;
import dev.proofload.units.UnitSystem;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proofload check}. */
@Command(name = "check", description = "Check designs, and exit with the verdict.")
final class CheckCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|DIR|-",
            description = "Design files, folders of them, or - for standard input.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = "--format",
            description = "One of ${COMPLETION-CANDIDATES}. Default: by the name of --output, else text.")
    @Nullable
    ReportFormat format;

    @Option(names = "--units", description = "si (the default) or us.")
    UnitSystem units = UnitSystem.SI;

    @Option(
            names = "--require",
            split = ",",
            paramLabel = "PACK",
            description = "Packs to apply whatever a design's standards say.")
    List<String> required = new ArrayList<>();

    @Option(names = "--output", paramLabel = "PATH", description = "Write to this file instead of standard output.")
    @Nullable
    Path output;

    @Option(names = "--explain", description = "Add the working, the values and the defaults used.")
    boolean explain;

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Mixin
    WaiverOptions waivers = new WaiverOptions();

    private final Console console;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Checker checker = rules.load().requiring(required);
        waivers.load();
        if (output == null) {
            return check(
                    checker, Objects.requireNonNullElse(format, ReportFormat.TEXT), console.out(), console.colour());
        }
        refuseToOverwriteInput(output);
        ReportFormat chosen = format == null ? ReportFormat.ofFileName(output.toString()) : format;
        try (var file = new WholeFile(output)) {
            int status = check(checker, Objects.requireNonNullElse(chosen, ReportFormat.TEXT), file.stream(), false);
            file.commit();
            return status;
        }
    }

    private void refuseToOverwriteInput(Path target) throws IOException {
        for (String input : inputs) {
            if (Files.isRegularFile(target)
                    && Files.exists(Path.of(input))
                    && Files.isSameFile(Path.of(input), target)) {
                throw ProblemException.usage("--output " + target + " is also an input; name another file");
            }
        }
    }

    private int check(Checker checker, ReportFormat chosen, OutputStream out, boolean colour) throws IOException {
        Report report = chosen.open(out, new ReportOptions(checker.digest(), units, explain, colour));
        var summary = new Summary();
        try (var batch = new Batch(checker::check, Runtime.getRuntime().availableProcessors(), checked -> {
            DesignResult design = waivers.apply(checked);
            summary.add(design);
            try {
                report.add(design);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        })) {
            Inputs.read(inputs, console.in(), waivers.skippingOwnFile(batch));
            batch.finish();
        }
        report.finish(summary);
        waivers.printNotices(console);
        return summary.verdict().exitStatus();
    }
}
