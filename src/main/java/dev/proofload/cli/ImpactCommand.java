package dev.proofload.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.proofload.check.Checker;
import dev.proofload.impact.Change;
import dev.proofload.impact.Comparison;
import dev.proofload.impact.ComparisonJson;
import dev.proofload.input.Inputs;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.ResultJson;
import dev.proofload.report.Terminal;
import dev.proofload.result.Verdict;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import dev.proofload.units.Digits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proofload impact}. */
@Command(
        name = "impact",
        description = "List the designs whose verdict a change of rules would change.",
        exitCodeList = {"0:no verdict changes", "1:a verdict changes", "2:INVALID input, rules or usage"})
final class ImpactCommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|DIR|-",
            description = "Design files, folders of them, or - for standard input.")
    List<String> inputs = new ArrayList<>();

    @Option(names = "--rules", required = true, paramLabel = "DIR", description = "The rules after the change.")
    List<Path> proposed = new ArrayList<>();

    @Option(names = "--against", paramLabel = "DIR", description = "The rules before it. Default: the built-in ones.")
    List<Path> current = new ArrayList<>();

    @Mixin
    JudgingOptions judging = new JudgingOptions();

    @Option(names = "--format", description = "text (the default) or json.")
    AnswerFormat format = AnswerFormat.TEXT;

    private final Console console;
    private final List<Comparison> changed = new ArrayList<>();
    private final List<Comparison> invalid = new ArrayList<>();
    private long checked;
    private long moved;

    ImpactCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Checker after = Checker.load(proposed).requiring(judging.required);
        Checker before = requiringThoseItHas(Checker.load(current));
        Inputs.read(
                inputs,
                console.in(),
                document -> add(Comparison.of(before.check(document), after.check(document), judging.units)),
                console::notice);
        List<Problem> errors =
                invalid.stream().flatMap(each -> each.errors().stream()).toList();
        // "Nothing changes" must not be the answer to a mistyped path.
        if (invalid.size() == checked
                || errors.stream().anyMatch(error -> error.code().equals("file"))) {
            throw new ProblemException(errors);
        }
        errors.forEach(error -> console.err().println("proofload: not compared: " + Terminal.safe(error.toString())));
        if (format == AnswerFormat.JSON) {
            AnswerFormat.printObject(console, json -> writeJson(json, before, after));
        } else {
            changed.forEach(this::print);
            console.print(summary(before.digest().equals(after.digest())));
        }
        return changed.isEmpty() ? 0 : 1;
    }

    /** A required pack may be the very thing that the change brings. */
    private Checker requiringThoseItHas(Checker checker) {
        return checker.requiring(judging.required.stream()
                .filter(pack -> checker.rules().packs().packs().containsKey(pack.split("@", -1)[0]))
                .toList());
    }

    private void add(Comparison comparison) {
        checked++;
        if (comparison.flips()) {
            changed.add(comparison);
        } else if (comparison.after() == Verdict.INVALID) {
            invalid.add(comparison);
        } else if (!comparison.changes().isEmpty()) {
            moved++;
        }
    }

    private void writeJson(JsonGenerator json, Checker before, Checker after) throws IOException {
        var members = new ResultJson(json, new ReportOptions(after.digest(), judging.units, false, false));
        members.header();
        json.writeObjectFieldStart("against");
        json.writeStringField("digest", before.digest());
        json.writeEndObject();
        json.writeNumberField("checked", checked);
        json.writeNumberField("moved", moved);
        json.writeNumberField("invalid", invalid.size());
        members.objects("changed", changed, new ComparisonJson(json, members)::write);
    }

    private void print(Comparison flip) {
        Terminal terminal = console.terminal();
        console.print(terminal.bold(flip.design() + (flip.revision() == null ? "" : " rev " + flip.revision())) + "  "
                + terminal.status(flip.before().name(), 0) + " -> "
                + terminal.status(flip.after().name(), 0));
        flip.errors().forEach(error -> console.print("  " + Terminal.safe(error.toString())));
        console.printColumns(
                "  ",
                flip.decisive().stream()
                        .map(change -> List.of(
                                change.element() + (change.loadCase() == null ? "" : " [" + change.loadCase() + "]"),
                                change.rule(),
                                side(change.before()) + " -> " + side(change.after()),
                                change.title()))
                        .toList());
        console.print("");
    }

    private static String side(Change.@Nullable Side side) {
        if (side == null) {
            return "no finding";
        }
        return side.status() + (side.utilization() == null ? "" : " " + Digits.utilization(side.utilization()));
    }

    private String summary(boolean sameRules) {
        return "Verdicts that change: " + changed.size() + " of " + checked + "."
                + (moved == 0 ? "" : " Findings change under the same verdict in " + moved + " more.")
                + (invalid.isEmpty() ? "" : " INVALID under both rule sets: " + invalid.size() + ".")
                + (sameRules ? " The two rule sets are the same." : "");
    }
}
