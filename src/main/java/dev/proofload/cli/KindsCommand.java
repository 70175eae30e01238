package dev.proofload.cli;

import dev.proofload.check.Checker;
import dev.proofload.design.ElementKind;
import dev.proofload.design.Material;
import dev.proofload.kinds.Kinds;
import dev.proofload.reference.KindReference;
import dev.proofload.report.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code proofload kinds}. */
@Command(name = "kinds", description = "List the element kinds, or show one's fields, units and defaults.")
final class KindsCommand implements Callable<Integer> {
    private static final String MATERIAL = "material";

    @Parameters(
            arity = "0..1",
            paramLabel = "KIND",
            description = "A kind, or `material` for materials' properties and the library.")
    @Nullable
    String name;

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Console console;

    KindsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (name == null) {
            console.printColumns(
                    "",
                    Kinds.all().values().stream()
                            .map(kind -> List.of(kind.name(), kind.about()))
                            .toList());
        } else if (name.equals(MATERIAL)) {
            Checker checker = rules.load();
            var rows = new ArrayList<List<String>>();
            KindReference.addFields(
                    Material.DECLARATION, checker.rules().packs().tables(), rows);
            fields(rows);
            console.print("");
            console.print("Library: "
                    + Terminal.safe(String.join(", ", checker.materials().names())));
        } else {
            ElementKind kind = RulesCommand.find("kind", name, Kinds.all());
            var reference = new KindReference(kind, rules.load().rules());
            console.print(console.terminal().bold(kind.name()) + "  " + kind.about());
            console.print("In rules: " + String.join(", ", reference.factNames()));
            fields(reference.fields());
            values("Values", reference.values());
            values("For rules only", reference.ruleOnlyValues());
        }
        return 0;
    }

    private void fields(List<List<String>> rows) {
        console.print("");
        console.print(console.terminal().bold("Fields"));
        var lines = new ArrayList<List<String>>();
        for (List<String> row : rows) {
            String fallback = row.get(2);
            boolean isDefault =
                    !fallback.isEmpty() && !fallback.startsWith("required") && !fallback.startsWith("not with");
            lines.add(List.of(row.get(0), row.get(3)));
            lines.add(List.of(
                    "",
                    "  " + row.get(1) + (fallback.isEmpty() ? "" : "; ") + (isDefault ? "default " : "") + fallback));
        }
        console.printColumns("  ", lines);
    }

    private void values(String heading, List<List<String>> rows) {
        if (!rows.isEmpty()) {
            console.print("");
            console.print(console.terminal().bold(heading));
            console.printColumns("  ", rows);
        }
    }
}
