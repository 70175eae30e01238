package dev.proofload.cli;

import dev.proofload.reference.ReferencePages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code proofload reference}. */
@Command(name = "reference", description = "Write the reference on kinds and rules as Markdown pages.")
final class ReferenceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "Where the pages go. Pages of the same names are replaced.")
    Path folder = Path.of("");

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Console console;

    ReferenceCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, String> pages = ReferencePages.of(rules.load());
        for (Map.Entry<String, String> page : pages.entrySet()) {
            Path file = folder.resolve(page.getKey());
            Files.createDirectories(file.toAbsolutePath().getParent());
            WholeFile.write(file, page.getValue());
        }
        console.print("Wrote " + pages.size() + " pages to " + folder);
        return 0;
    }
}
