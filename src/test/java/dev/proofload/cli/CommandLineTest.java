package dev.proofload.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final String PASSING = "elements: [{id: a, " + Fixtures.SHELL + "}]\n";

    @TempDir
    Path folder;

    private static JsonNode json(Fixtures.Run run) throws IOException {
        return new ObjectMapper().readTree(run.out());
    }

    @Test
    void theExitStatusIsTheVerdict() {
        assertThat(Fixtures.runWithInput(PASSING, "check", "-").status()).isZero();
        assertThat(Fixtures.runWithInput(PASSING.replace("1/2 in", "1/4 in"), "check", "-")
                        .status())
                .isEqualTo(1);
        assertThat(Fixtures.runWithInput("", "check", "-").status()).isEqualTo(2);
        assertThat(Fixtures.runWithInput(PASSING.replace("jointEfficiency: 0.85,", ""), "check", "-")
                        .status())
                .isEqualTo(3);
        assertThat(Fixtures.run("check", "--no-such-flag").status()).isEqualTo(2);
        assertThat(Fixtures.run().status()).isEqualTo(2);
    }

    @Test
    void theJsonResultKeepsWhatWasTyped() throws IOException {
        String design =
                "design: 010\nrevision: 1.10\nmetadata: {n: 1.50, s: '7', list: [true, null]}\nstandards: [asme-viii-1]\n"
                        + PASSING;
        Fixtures.Run run = Fixtures.runWithInput(design, "check", "-", "--format", "json");
        JsonNode result = json(run).at("/designs/0");
        assertThat(result.at("/design").textValue() + " "
                        + result.at("/revision").textValue())
                .isEqualTo("010 1.10");
        assertThat(result.at("/metadata").toString()).isEqualTo("{\"n\":1.5,\"s\":\"7\",\"list\":[true,null]}");
        assertThat(result.at("/standards").toString()).isEqualTo("[\"asme-viii-1@2021\"]");
        assertThat(result.at("/elements/0/defaults/corrosionAllowance").toString())
                .isEqualTo("{\"value\":0,\"unit\":\"mm\"}");
        // 250 * 24 / (17000 - 150) in
        assertThat(result.at("/elements/0/values/requiredThickness/value").doubleValue())
                .isCloseTo(9.044510385756677, within(1e-10));
        assertThat(Fixtures.runWithInput(design, "check", "-", "--format", "json")
                        .out())
                .isEqualTo(run.out());
    }

    @Test
    void oneUnreadableDesignDoesNotStopTheOthers() throws IOException {
        Files.writeString(folder.resolve("a.yaml"), PASSING + "---\nelements: [{\n---\n" + PASSING);
        Files.writeString(
                folder.resolve("b.jsonl"),
                "{\"elements\": \n{\"elements\": [{\"id\": 1, \"kind\": \"stress-point\", \"material\": \"A36\", \"stressX\": \"1 ksi\"}]}\n");
        Fixtures.Run run = Fixtures.run(
                "check", folder.toString(), folder.resolve("none.yaml").toString(), "--format", "json");
        assertThat(json(run).at("/designs"))
                .extracting(design -> design.get("verdict").textValue())
                .containsExactly("PASS", "INVALID", "PASS", "INVALID", "PASS", "INVALID");
        assertThat(json(run).at("/designs/3/errors/0/line").intValue()).isEqualTo(1);
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void theDesignerDoesNotPickTheExam() throws IOException {
        String thin = "standards: [machine-design]\n" + PASSING.replace("1/2 in", "1/4 in");
        assertThat(Fixtures.runWithInput(thin, "check", "-", "--require", "asme-viii-1")
                        .status())
                .isEqualTo(1);
        Fixtures.Run idle = Fixtures.runWithInput(PASSING, "check", "-", "--require", "aisc-360", "--format", "json");
        assertThat(json(idle).at("/designs/0/findings/0/rule").textValue()).isEqualTo("method/unchecked");
        assertThat(idle.status()).isEqualTo(3);
        assertThat(Fixtures.runWithInput(PASSING, "check", "-", "--require", "asme")
                        .err())
                .contains("unknown pack `asme`");
    }

    @Test
    void textPutsWhatFailsFirstAndExplainsOnRequest() {
        String two = "elements: [{id: fine, " + Fixtures.SHELL + "}, {id: \"thin\\e[2J\", "
                + Fixtures.SHELL.replace("1/2 in", "1/4 in") + "}]";
        String text = Fixtures.runWithInput(two, "check", "-", "--units", "us", "--explain")
                .out();
        assertThat(text)
                .containsSubsequence(
                        "thin [2J (vessel-shell)  FAIL, governed by asme-viii-1/ug-27c1 at 1.424",
                        "t_req = P * R / (S * E - 0.6 * P)",
                        "Defaults used",
                        "fine (vessel-shell)",
                        "FAIL: 1 design")
                .doesNotContain("\u001b");
    }

    @Test
    void aNewPackPassesItsOwnCasesAndIsNeverOverwritten() {
        String rules = folder.toString();
        assertThat(Fixtures.run("rules", "new", "acme", rules).status()).isZero();
        assertThat(Fixtures.run("test", "--strict", "--rules", rules, rules + "/test-cases")
                        .out())
                .isEqualTo("1 passed, 0 failed\n");
        assertThat(Fixtures.run("rules", "show", "acme/least-wall", "--rules", rules)
                        .out())
                .contains("check.require(\"t_min <= t\"");
        assertThat(Fixtures.run("rules", "new", "acme", rules).err()).contains("is already there");
    }

    @Test
    void anEditToACopiedTableTakesEffectOnTheNextRun() throws IOException {
        String rules = folder.toString();
        assertThat(Fixtures.run("rules", "copy", "asme-viii-1", rules).status()).isZero();
        assertThat(Fixtures.runWithInput(PASSING, "check", "-", "--rules", rules)
                        .status())
                .isZero();
        Path table = folder.resolve("standards/asme-viii-1/least-walls.csv");
        Files.writeString(table, Files.readString(table).replace("general,1/16", "general,5/8"));
        assertThat(Fixtures.runWithInput(PASSING, "check", "-", "--rules", rules)
                        .status())
                .isEqualTo(1);
        Files.writeString(table, Files.readString(table).replace("[in]", "[psi]"));
        assertThat(Fixtures.run("rules", "validate", rules).err()).contains("general.drl:", "cannot add");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [{element: a, values: {mawp: 360 psi}}]            | expected 360 psi, computed 349.794 psi
            [{element: a, findings: {asme-viii-1/ug-16b: ABSENT}}] | expected ABSENT, computed PASS
            [{element: a, values: {testPressure: 1 psi}}]      | computed ABSENT
            []                                                 | expects nothing
            [{element: a}]                                     | expects nothing
            [{element: b, verdict: PASS}]                      | no element
            [{element: a, values: {mawpp: ABSENT}}]            | did you mean `mawp`?
            [{element: a, values: {mawp: 350 mm}}]             | a stress or pressure is needed
            [{element: a, findings: {asme-viii-1/ug-99: ABSENT}}] | unknown rule
            """)
    void aCaseThatIsWrongOrEmptyFails(String expect, String cause) throws IOException {
        Path file = Files.writeString(
                folder.resolve("case.yaml"), "case: <b>\ndesign:\n  " + PASSING + "expect: " + expect);
        Path report = folder.resolve("report.html");
        Fixtures.Run run = Fixtures.run("test", file.toString(), "--report", report.toString());
        assertThat(run.out()).contains("case.yaml:4", cause).endsWith("0 passed, 1 failed\n");
        assertThat(run.status()).isEqualTo(1);
        assertThat(Files.readString(report)).contains("&lt;b&gt;: FAILED");
    }

    @Test
    void theVerificationReportSetsPublishedCasesApart() throws IOException {
        Path report = folder.resolve("report.md");
        Fixtures.run(
                "test",
                Fixtures.home()
                        .resolve("test-cases/asme-viii-1/vessel-shell.yaml")
                        .toString(),
                "--report",
                report.toString());
        assertThat(Files.readString(report))
                .containsSubsequence(
                        "## Published cases",
                        "ASME PTB-4-2013",
                        "| shell | pressureThickness | 0.8119 in | 0.811896 in | -0.000% | 0.05% | yes |",
                        "## Derived cases",
                        "### Air receiver");
    }

    @Test
    void kindsShowsFieldsUnitsAndDefaults() {
        assertThat(Fixtures.run("kinds").out()).hasLineCount(26);
        assertThat(Fixtures.run("kinds", "vessel-shell").out())
                .containsSubsequence("corrosionAllowance", "length (mm, in), at least 0; default 0", "mawp");
        assertThat(Fixtures.run("kinds", "shell").err()).contains("did you mean `vessel-shell`?");
    }
}
