package dev.proofload.cli;

import dev.proofload.schema.DesignSchema;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code proofload schema}. */
@Command(name = "schema", description = "Print a JSON Schema of design files, which gives editors completion.")
final class SchemaCommand implements Callable<Integer> {
    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Console console;

    SchemaCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        DesignSchema.of(rules.load()).toPrettyString().lines().forEach(console::print);
        return 0;
    }
}
