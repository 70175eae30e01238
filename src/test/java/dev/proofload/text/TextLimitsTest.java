package dev.proofload.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proofload.input.InputFormat;
import dev.proofload.input.Inputs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.input.CircularInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bounds on YAML, JSON and JSON Lines, each at its limit and just past it. */
class TextLimitsTest {
    private static final Location HERE = new Location("f", 1);
    private static final String READ = "read";

    private static List<String> read(InputFormat format, InputStream bytes) {
        var outcomes = new ArrayList<String>();
        Inputs.read(
                bytes,
                "f",
                "f",
                format,
                document -> outcomes.add(
                        document.problems().isEmpty()
                                ? READ
                                : document.problems().get(0).toString()));
        return outcomes;
    }

    private static List<String> read(InputFormat format, String text) {
        return read(format, bytes(text));
    }

    private static InputStream bytes(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    private static InputStream endless(String start, String repeated) {
        return new SequenceInputStream(
                bytes(start), new CircularInputStream(repeated.getBytes(StandardCharsets.UTF_8), -1));
    }

    /** The design on line 2, between two small ones. */
    private static List<String> between(InputFormat format, String design) {
        return read(format, ("{}\n%s" + design + "\n%s{}").replace("%s", format == InputFormat.YAML ? "--- " : ""));
    }

    @ParameterizedTest
    @EnumSource(names = {"YAML", "JSON", "JSON_LINES"})
    void nesting(InputFormat format) {
        String atLimit = "[".repeat(Limits.NESTING) + "]".repeat(Limits.NESTING);
        assertThat(between(format, "{\"a\": " + atLimit + "}")).containsExactly(READ, READ, READ);
        assertThat(between(format, "{\"a\": [" + atLimit + "]}"))
                .containsExactly(READ, "f:2: values are nested more than 50 deep; use fewer levels", READ);
        assertThat(between(format, "{\"a\": " + "[".repeat(100_000)).get(1)).contains("nested more than 50");
    }

    @ParameterizedTest
    @EnumSource(names = {"YAML", "JSON", "JSON_LINES"})
    void lengthOfAValue(InputFormat format) {
        String atLimit = "7".repeat(Limits.VALUE_CHARACTERS);
        for (String form : List.of("{\"a\": \"%s\"}", "{\"a\": %s}")) {
            assertThat(between(format, form.formatted(atLimit))).containsExactly(READ, READ, READ);
            assertThat(between(format, form.formatted(atLimit + "7")).get(1))
                    .startsWith("f:2: a value has more than 1,000,000 characters");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"YAML", "JSON", "JSON_LINES"})
    void lengthOfAName(InputFormat format) {
        String atLimit = "a".repeat(Limits.NAME_CHARACTERS);
        assertThat(between(format, "{\"" + atLimit + "\": 1}")).containsExactly(READ, READ, READ);
        assertThat(between(format, "{\"" + atLimit + "a\": 1}").get(1))
                .startsWith("f:2:")
                .contains("a name more than 1,000");
    }

    @Test
    void valuesAndCharactersOfADesign() {
        var allowance = new Allowance("the design", Long.MAX_VALUE);
        allowance.add(Limits.DESIGN_VALUES, Limits.DESIGN_CHARACTERS, HERE);
        assertThatThrownBy(() -> allowance.add(0, 1, HERE)).hasMessageContaining("more than 100,000,000 characters");
        assertThatThrownBy(() -> allowance.add(1, -1, HERE)).hasMessageContaining("more than 10,000,000 values");
    }

    @Test
    void aSmallHeapHoldsLess() {
        var allowance = new Allowance("the design", 256 << 20);
        allowance.add(500_000, 5_000_000, HERE);
        assertThatThrownBy(() -> allowance.add(500_000, 0, HERE)).hasMessageContaining("-Xmx");
    }

    @Test
    void linesEndInAnyWayAndAtAnyPlaceInABlock() throws IOException {
        for (int length = 8188; length < 8195; length++) {
            String text = "x".repeat(length) + "\r\n\r\na\rb\n\n" + "y".repeat(20_000) + "\nlast";
            var lines = new Lines(new StringReader(text), "f");
            var found = new ArrayList<String>();
            for (String line = lines.next(); line != null; line = lines.next()) {
                found.add(line);
            }
            assertThat(found).isEqualTo(text.lines().toList());
        }
    }

    @Test
    void aLineTooLongForTheHeapIsPassedOver() throws IOException {
        String atLimit = "x".repeat(10_000);
        var lines = new Lines(new StringReader(atLimit + "\n" + atLimit + "x\r\nnext"), "f", 80_000);
        assertThat(lines.next()).isEqualTo(atLimit);
        assertThatThrownBy(lines::next).hasMessageStartingWith("f:2: the line needs more memory");
        assertThat(lines.next()).isEqualTo("next");
    }

    @ParameterizedTest
    @EnumSource(names = {"YAML", "JSON", "JSON_LINES"})
    void anEndlessValueEnds(InputFormat format) {
        assertThat(read(format, endless("{\"a\": \"", "x")))
                .singleElement()
                .asString()
                .matches("f:1: .* more than [0-9,]+ characters.*");
    }

    @Test
    void aYamlListIsAStreamWhoseDesignsCountApart() {
        var text = new SequenceInputStream(bytes("- {a: 1}\n- {a: 2}\n"), endless("- ", "[\n  "));
        assertThat(read(InputFormat.YAML, text)).hasSize(3).startsWith(READ, READ);
    }

    @Test
    void aBadlyIndentedLineDoesNotLeaveAShortenedDesign() {
        assertThat(read(InputFormat.YAML, "- a: 1\n- a: 2\n load: 3\n"))
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo(READ),
                        second -> assertThat(second).startsWith("f:3: not valid YAML"));
        assertThat(read(InputFormat.YAML, "  a: 1\nload: 3\n"))
                .singleElement()
                .asString()
                .startsWith("f:2: not valid YAML");
    }

    @Test
    void aliases() {
        // Each alias adds a thousand values, and earns four by its own characters.
        String start = "a: &a [" + "1,".repeat(998) + "1]\nb: [";
        int atLimit = (Limits.ALIASED_VALUES + start.length() - 2) / (1000 - 4);
        assertThat(read(InputFormat.YAML, start + "*a, ".repeat(atLimit) + "]")).containsExactly(READ);
        assertThat(read(InputFormat.YAML, start + "*a, ".repeat(atLimit + 1) + "]"))
                .containsExactly("f:2: aliases add more than 1,000,000 values; use fewer");
    }

    @Test
    void aliasesCannotNestDeeperThanTheFileMay() {
        String deep = "[".repeat(Limits.NESTING) + "]".repeat(Limits.NESTING);
        assertThat(read(InputFormat.YAML, "a: &a " + deep + "\nb: *a")).containsExactly(READ);
        assertThat(read(InputFormat.YAML, "a: &a " + deep + "\nb: [*a]").get(0)).contains("nested more than");
    }
}
