package dev.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.proofload.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.io.input.CircularInputStream;
import org.apache.commons.io.output.BrokenOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A result that is cut off never comes with the exit status of a verdict. */
class CutOffOutputTest {
    private static final String DESIGN = "examples/air-receiver.yaml";

    /** Takes some bytes and fails once, so that a writer which swallows the failure is found out. */
    private static final class Failing extends OutputStream {
        private int room = 10;

        @Override
        public void write(int value) throws IOException {
            if (room-- == 0) {
                throw new IOException("No space left on device");
            }
        }
    }

    private static String[] words(String command) {
        return Stream.of(command.split(" "))
                .map(word -> word.startsWith("examples/")
                        ? Fixtures.home().resolve(word).toString()
                        : word)
                .toArray(String[]::new);
    }

    private static void assertCutOff(String command, InputStream in, OutputStream out) {
        var err = new StringWriter();
        assertThat(Main.run(new Console(in, out, new PrintWriter(err), false), words(command)))
                .isEqualTo(Main.INTERNAL_ERROR);
        assertThat(err.toString()).containsOnlyOnce("the output could not be written");
    }

    static Stream<String> commands() {
        return Stream.concat(
                Stream.of("text", "json", "jsonl", "html", "pdf", "xlsx", "csv", "junit", "sarif")
                        .map(format -> "check " + DESIGN + " --format " + format),
                Stream.of(
                        "size " + DESIGN + " --element shell --vary thickness",
                        "size " + DESIGN + " --element shell --vary thickness --format json",
                        "impact " + DESIGN + " --rules examples/company-pack",
                        "impact " + DESIGN + " --rules examples/company-pack --format json",
                        "test examples/company-pack/test-cases --rules examples/company-pack",
                        "rules list",
                        "kinds",
                        "new pipe",
                        "new pipe --format csv",
                        "new pipe --format xlsx",
                        "schema",
                        "--help",
                        "--version"));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void toStandardOutput(String command) {
        assertCutOff(command, InputStream.nullInputStream(), new Failing());
        assertCutOff(command, InputStream.nullInputStream(), new BrokenOutputStream());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check " + DESIGN + " --output",
                "check " + DESIGN + " --format xlsx --output",
                "new pipe --format xlsx --output",
                "test examples/company-pack/test-cases --rules examples/company-pack --report"
            })
    void toAFullDisk(String command) {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        assertCutOff(command + " /dev/full", InputStream.nullInputStream(), OutputStream.nullOutputStream());
    }

    @Test
    void aClosedPipeEndsAnEndlessRun() {
        byte[] design = ("--- {elements: [{id: a, " + Fixtures.SHELL + "}]}\n").getBytes(StandardCharsets.UTF_8);
        assertCutOff("check - --format jsonl", new CircularInputStream(design, -1), new Failing());
    }

    @Test
    void aFullHeapIsExplained() {
        var full = new InputStream() {
            @Override
            public int read() {
                throw new OutOfMemoryError();
            }
        };
        var err = new StringWriter();
        var console = new Console(full, OutputStream.nullOutputStream(), new PrintWriter(err), false);
        assertThat(Main.run(console, "check", "-")).isEqualTo(Main.INTERNAL_ERROR);
        assertThat(err.toString()).contains("-Xmx", "split the design").doesNotContain("OutOfMemoryError");
    }

    @Test
    void onlyAFullHeapThatIsAlwaysBeingCollectedStopsARun() {
        assertThat(HeapWatch.stuck(2900, 3000, 0.95)).isTrue();
        assertThat(HeapWatch.stuck(2900, 3000, 0.5)).isFalse();
        assertThat(HeapWatch.stuck(1500, 3000, 0.95)).isFalse();
    }
}
