package dev.proofload.cli;

import dev.proofload.check.Checker;
import dev.proofload.design.ElementKind;
import dev.proofload.kinds.Kinds;
import dev.proofload.starter.Starter;
import dev.proofload.starter.StarterFormat;
import dev.proofload.text.ProblemException;
import dev.proofload.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proofload new}. */
@Command(name = "new", description = "Write a starter design file, to be filled in.")
final class NewCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "KIND", description = "Kinds of element, from `proofload kinds`.")
    List<String> kinds = new ArrayList<>();

    @Option(
            names = "--format",
            description = "One of ${COMPLETION-CANDIDATES}. Default: by the name of --output, else yaml.")
    @Nullable
    StarterFormat format;

    @Option(names = "--units", description = "The units in a table's header: si (the default) or us.")
    UnitSystem units = UnitSystem.SI;

    @Option(names = "--output", paramLabel = "PATH", description = "Write to this new file instead of standard output.")
    @Nullable
    Path output;

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Console console;

    NewCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        List<ElementKind> wanted = kinds.stream()
                .map(name -> RulesCommand.find("kind", name, Kinds.all()))
                .toList();
        StarterFormat chosen = format == null ? formatOfOutput() : format;
        if (output == null && chosen == StarterFormat.XLSX && console.outIsTerminal()) {
            throw ProblemException.usage("a workbook cannot be shown on a terminal; add --output FILE.xlsx");
        }
        if (output != null && Files.isRegularFile(output)) {
            throw ProblemException.usage(output + " is already there, and may hold a design; name a new file");
        }
        Checker checker = rules.load();
        var starter = new Starter(
                wanted, checker.rules().packs().tables(), checker.materials().names(), units);
        if (output == null) {
            chosen.write(starter, console.out());
            return 0;
        }
        try (var file = new WholeFile(output)) {
            chosen.write(starter, file.stream());
            file.commit();
        }
        return 0;
    }

    private StarterFormat formatOfOutput() {
        String name = Objects.toString(output, "").toLowerCase(Locale.ROOT);
        if (output == null || name.endsWith(".yml")) {
            return StarterFormat.YAML;
        }
        return Stream.of(StarterFormat.values())
                .filter(candidate -> name.endsWith("." + candidate))
                .findFirst()
                .orElseThrow(() -> ProblemException.usage(
                        "end the name " + output + " in .yaml, .xlsx or .csv, or give --format"));
    }
}
