package dev.proofload.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code proofload completion}. */
@Command(
        name = "completion",
        description = "Print a script that completes commands and options in bash and zsh.",
        footer = "%nTo use it in this shell: source <(proofload completion)")
final class CompletionCommand implements Runnable {
    private final Console console;
    private final Supplier<CommandLine> allCommands;

    CompletionCommand(Console console, Supplier<CommandLine> allCommands) {
        this.console = console;
        this.allCommands = allCommands;
    }

    @Override
    public void run() {
        CommandLine commands = allCommands.get();
        for (CommandLine command : commands.getSubcommands().values()) {
            offerChoicesInLowerCase(command.getCommandSpec());
            offerFiles(command.getCommandSpec());
        }
        console.print(AutoComplete.bash("proofload", commands).replace("\r\n", "\n"));
    }

    /** As people type them. picocli would offer an enum's constants. */
    private static void offerChoicesInLowerCase(CommandSpec spec) {
        for (OptionSpec option : List.copyOf(spec.options())) {
            if (option.type().isEnum()) {
                var choices = new ArrayList<String>();
                option.completionCandidates().forEach(choice -> choices.add(choice.toLowerCase(Locale.ROOT)));
                spec.remove(option)
                        .addOption(
                                option.toBuilder().completionCandidates(choices).build());
            }
        }
    }

    /** picocli offers files only for a path, and design files are taken as texts because one may be "-". */
    private static void offerFiles(CommandSpec spec) {
        for (PositionalParamSpec files : List.copyOf(spec.positionalParameters())) {
            if (files.paramLabel().startsWith("FILE")) {
                spec.remove(files)
                        .addPositional(PositionalParamSpec.builder()
                                .index(files.index())
                                .type(Path.class)
                                .build());
            }
        }
    }
}
