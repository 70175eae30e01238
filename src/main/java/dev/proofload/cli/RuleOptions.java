package dev.proofload.cli;

import dev.proofload.check.Checker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that chooses the rule set. */
final class RuleOptions {
    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description =
                    "A folder with rules/ and standards/. Its packs are added to the built-in ones, and replace those of the same name.")
    List<Path> folders = new ArrayList<>();

    Checker load() {
        return Checker.load(folders);
    }
}
