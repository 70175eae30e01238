package dev.proofload.cli;

import dev.proofload.check.Batch;
import dev.proofload.check.Checker;
import dev.proofload.input.Inputs;
import dev.proofload.report.Phrases;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.Terminal;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    @Mixin
    OutputOptions output = new OutputOptions();

    @Mixin
    JudgingOptions judging = new JudgingOptions();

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
        List<Path> files = InputExtent.files(inputs);
        output.validate(
                Stream.concat(files.stream(), Stream.ofNullable(waivers.file)).toList(), console);
        Checker checker = rules.load().requiring(judging.required);
        waivers.load();
        var summary = new Summary();
        try (var outputs = new Outputs();
                Progress progress = progress(files)) {
            boolean colour = console.colour() && output.toStandardOutput();
            output.open(outputs, console, ReportOptions.of(checker, judging.units, explain, colour));
            Function<DesignResult, Runnable> prepare = design -> {
                Runnable write = outputs.prepare(design);
                return () -> {
                    summary.add(design);
                    write.run();
                    progress.reached(design.location(), summary);
                };
            };
            // Waivers keep account through the run, so a design meets them in its turn, and is prepared only then.
            check(
                    checker,
                    waivers.file == null
                            ? prepare
                            : design ->
                                    () -> prepare.apply(waivers.apply(design)).run());
            outputs.finish(summary);
        }
        waivers.printNotices(console);
        if (console.errIsTerminal() && !output.toStandardOutput()) {
            console.err()
                    .println(summary.verdict() + ": " + Phrases.count(summary.designs(), "design") + ". Wrote "
                            + Terminal.safe(
                                    output.paths.stream().map(Path::toString).collect(Collectors.joining(", "))));
        }
        return summary.verdict().exitStatus();
    }

    /** Results that scroll by on the terminal show progress themselves, and a bar would tear their lines. */
    private Progress progress(List<Path> files) {
        boolean shown = console.errIsTerminal() && !(output.toStandardOutput() && console.outIsTerminal());
        return shown ? new Progress(console.err(), files, System::currentTimeMillis) : Progress.hidden();
    }

    /** @param prepare runs on any thread; what it returns runs on this one, in input order */
    private void check(Checker checker, Function<DesignResult, Runnable> prepare) {
        int threads = Runtime.getRuntime().availableProcessors();
        try (var batch = new Batch<>(
                chunk -> checker.checkAll(chunk).stream().map(prepare).toList(), threads, Runnable::run)) {
            Inputs.read(inputs, console.in(), waivers.skippingOwnFile(batch), console::notice);
            batch.finish();
        }
    }
}
