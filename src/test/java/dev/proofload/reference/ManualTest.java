package dev.proofload.reference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path DOCS = Fixtures.home().resolve("docs");

    @Test
    void theReferenceIsUpToDate() throws IOException {
        Path folder = DOCS.resolve("reference");
        var stored = new TreeMap<String, String>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                stored.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        SortedMap<String, String> pages = ReferencePages.of(Fixtures.CHECKER);
        assertThat(stored.keySet()).isEqualTo(pages.keySet());
        assertThat(pages.keySet().stream().filter(path -> !pages.get(path).equals(stored.get(path))))
                .as("stale pages; run ./proofload reference docs/reference")
                .isEmpty();
    }

    @Test
    void theReadmeShowsRealOutput() throws IOException {
        String shown = Files.readString(Fixtures.home().resolve("README.md"))
                .split("```")[3]
                .strip();
        String printed = Fixtures.run(
                        "check",
                        Fixtures.home().resolve("examples/air-receiver.yaml").toString())
                .out();
        assertThat(printed)
                .containsSubsequence(shown.lines()
                        .filter(line -> !line.strip().equals("..."))
                        .toList());
    }

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        var broken = new ArrayList<String>();
        try (Stream<Path> files =
                Stream.concat(Files.walk(DOCS), Stream.of(Fixtures.home().resolve("README.md")))) {
            for (Path page :
                    files.filter(file -> file.toString().endsWith(".md")).toList()) {
                Pattern.compile("(?<!\\\\)]\\(([^):#]+)[#)]")
                        .matcher(Files.readString(page))
                        .results()
                        .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
                        .forEach(link -> broken.add(page.getFileName() + ": " + link.group(1)));
            }
        }
        assertThat(broken).isEmpty();
    }
}
