package dev.proofload.cli;

import dev.proofload.check.Checker;
import dev.proofload.fields.Choices;
import dev.proofload.report.Terminal;
import dev.proofload.rules.RuleInfo;
import dev.proofload.rules.RuleSet;
import dev.proofload.rules.source.Pack;
import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code proofload rules}. */
@Command(
        name = "rules",
        description = "List, show and validate rules, or start a pack of your own. Alone, it lists all rules.")
final class RulesCommand implements Callable<Integer> {
    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Console console;

    RulesCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return list(null, new RuleOptions());
    }

    private Checker load(RuleOptions more) {
        return Checker.load(
                Stream.concat(rules.folders.stream(), more.folders.stream()).toList());
    }

    @Command(name = "list", description = "List the rules of every pack, or of one.")
    int list(@Parameters(arity = "0..1", paramLabel = "PACK") @Nullable String name, @Mixin RuleOptions more) {
        RuleSet set = load(more).rules();
        Collection<RuleInfo> all = set.catalogue().values();
        for (Pack pack : name == null
                ? set.packs().packs().values()
                : List.of(find("pack", name, set.packs().packs()))) {
            String editions = pack.editions().isEmpty() ? "" : "; " + String.join(", ", pack.editions());
            console.print(console.terminal().bold(pack.name()) + "  "
                    + Terminal.safe(pack.title() + " (" + Choices.name(pack.use()) + editions + ")"));
            console.printColumns(
                    "  ",
                    all.stream()
                            .filter(rule -> rule.citation().pack().equals(pack.name()))
                            .map(rule -> List.of(
                                    rule.id(),
                                    Choices.name(rule.purpose()),
                                    rule.citation().title()))
                            .toList());
            if (name != null) {
                pack.notes().forEach(note -> console.print("Note: " + Terminal.safe(note)));
                pack.omits().forEach(omission -> console.print("Not covered: " + Terminal.safe(omission)));
            }
            console.print("");
        }
        return 0;
    }

    @Command(name = "show", description = "Show a rule's text, or what a pack holds and leaves out.")
    int show(@Parameters(paramLabel = "RULE|PACK") String id, @Mixin RuleOptions more) {
        if (!id.contains("/")) {
            return list(id, more);
        }
        RuleInfo rule = find("rule", id, load(more).rules().catalogue());
        console.print(console.terminal().bold(rule.id()) + "  "
                + Terminal.safe(rule.citation().title() + " (" + rule.citation().clause() + "; "
                        + Choices.name(rule.purpose()) + ")"));
        for (RuleInfo.Variant variant : rule.variants()) {
            console.print("");
            console.print(console.terminal().faint("// " + variant.location()));
            variant.text().source().lines().forEach(line -> console.print(Terminal.safe(line)));
        }
        return 0;
    }

    @Command(name = "validate", description = "Load a folder of packs with the built-in ones, and report every fault.")
    int validate(
            @Parameters(arity = "0..*", paramLabel = "DIR") @Nullable List<Path> folders, @Mixin RuleOptions more) {
        more.folders.addAll(Objects.requireNonNullElse(folders, List.of()));
        RuleSet set = load(more).rules();
        console.print("Valid: " + set.catalogue().size() + " rules in "
                + set.packs().packs().size() + " packs, and "
                + set.packs().tables().byName().size() + " tables. Digest "
                + set.packs().digest());
        return 0;
    }

    @Command(name = "new", description = "Start a pack with one rule, one table and one test case.")
    int create(
            @Parameters(paramLabel = "PACK") String name,
            @Parameters(paramLabel = "DIR", arity = "0..1", defaultValue = "my-rules") Path folder)
            throws IOException {
        return announce(PackStarter.create(name, folder), folder);
    }

    @Command(name = "copy", description = "Copy a built-in pack, with its tables, for editing.")
    int copy(
            @Parameters(paramLabel = "PACK") String name,
            @Parameters(paramLabel = "DIR", arity = "0..1", defaultValue = "my-rules") Path folder)
            throws IOException {
        return announce(
                PackStarter.copy(
                        find(
                                "pack",
                                name,
                                Checker.load(List.of()).rules().packs().packs()),
                        folder),
                folder);
    }

    private int announce(List<Path> files, Path folder) {
        files.forEach(file -> console.print("Wrote " + file));
        console.print("Use it with --rules " + folder + ", as in: proofload test --rules " + folder);
        return 0;
    }

    static <T> T find(String what, String name, Map<String, T> known) {
        T found = known.get(name);
        if (found == null) {
            throw ProblemException.usage(
                    "unknown " + what + " " + Spelling.quote(name) + "; " + Spelling.remedy(name, known.keySet()));
        }
        return found;
    }
}
