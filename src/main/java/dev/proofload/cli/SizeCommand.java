package dev.proofload.cli;

import dev.proofload.check.Checker;
import dev.proofload.input.Inputs;
import dev.proofload.report.Terminal;
import dev.proofload.sizing.Question;
import dev.proofload.sizing.Sizer;
import dev.proofload.sizing.Sizing;
import dev.proofload.sizing.SizingJson;
import dev.proofload.sizing.SizingText;
import dev.proofload.text.Document;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proofload size}. */
@Command(name = "size", description = "Find the values of one field that pass: a least size, or a rating.")
final class SizeCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A design file, or - for standard input.")
    String file = "";

    @Option(names = "--element", required = true, paramLabel = "ID", description = "The element to size.")
    String element = "";

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "FIELD",
            description = "A numeric field, such as thickness, section.diameter or loads.1.force.")
    String field = "";

    @Option(names = "--design", paramLabel = "NAME", description = "Which design, if several have that element.")
    @Nullable
    String design;

    @Option(names = "--load-case", paramLabel = "NAME", description = "Vary the field in this load case alone.")
    @Nullable
    String loadCase;

    @Option(names = "--format", description = "text (the default) or json.")
    AnswerFormat format = AnswerFormat.TEXT;

    @Mixin
    JudgingOptions judging = new JudgingOptions();

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Console console;

    SizeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Checker checker = rules.load().requiring(judging.required);
        var designs = new ArrayList<Document>();
        Inputs.read(List.of(file), console.in(), designs::add, console::notice);
        Sizing sizing = new Sizer(checker, new Question(design, element, field, loadCase, judging.units)).size(designs);
        if (format == AnswerFormat.JSON) {
            AnswerFormat.printObject(console, json -> new SizingJson(json, sizing, checker.digest()).write());
        } else {
            new SizingText(sizing).lines().forEach(line -> console.print(Terminal.safe(line)));
        }
        return sizing.verdict().exitStatus();
    }
}
