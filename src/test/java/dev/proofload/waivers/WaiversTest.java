package dev.proofload.waivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.result.Verdict;
import dev.proofload.result.Waiver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WaiversTest {
    private static final String RULE = "asme-viii-1/ug-27c1";
    private static final LocalDate LAST_DAY = LocalDate.of(2030, 6, 30);

    /** UG-27(c)(1) asks for P 24 / (17000 - 0.6 P) of 0.5 in: utilization 1.03 at 360 psi, and 1.146 at 400 psi. */
    private static final String DESIGN = "{design: PV-1, revision: B, standards: [asme-viii-1], elements: [{id: shell, "
            + Fixtures.SHELL
            + ", loadCases: [{name: high, designPressure: 360 psi}, {name: upset, designPressure: 400 psi}]}]}";

    private static final DesignResult FAILING = Fixtures.check(DESIGN);

    @TempDir
    Path folder;

    private static Waiver upTo(@Nullable Double ceiling) {
        return new Waiver("Chief engineer", "Proof tested", LAST_DAY, ceiling);
    }

    private static Grant grant(@Nullable Double ceiling) {
        return new Grant("PV-1", null, "shell", null, RULE, upTo(ceiling));
    }

    private static Waivers.Applied apply(Grant grant, DesignResult design) {
        return new Waivers(List.of(grant), LAST_DAY).apply(design);
    }

    @Test
    void aWaivedFindingKeepsItsStatusAndStopsCounting() {
        DesignResult waived = apply(grant(1.2), FAILING).result();
        Finding finding = Fixtures.finding(waived.elements().get(1).findings(), RULE);
        assertThat(FAILING.verdict()).isEqualTo(Verdict.FAIL);
        assertThat(waived.verdict()).isEqualTo(Verdict.PASS);
        assertThat(finding.status()).isEqualTo(Status.FAIL);
        assertThat(finding.waiver()).isEqualTo(upTo(1.2));
    }

    @Test
    void theCeilingHoldsForEachLoadCase() {
        Waivers.Applied applied = apply(grant(1.05), FAILING);
        assertThat(applied.matches())
                .extracting(Waivers.Match::effect)
                .containsExactly(Effect.APPLIED, Effect.EXCEEDED);
        assertThat(applied.result().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void itEndsWithItsLastDay() {
        Waivers.Applied applied = new Waivers(List.of(grant(1.2)), LAST_DAY.plusDays(1)).apply(FAILING);
        assertThat(applied.matches()).extracting(Waivers.Match::effect).containsOnly(Effect.EXPIRED);
        assertThat(applied.result().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void aCeilingAndAUtilizationGoTogether() {
        assertThat(apply(grant(null), FAILING).result().verdict()).isEqualTo(Verdict.FAIL);
        DesignResult unchecked = Fixtures.check(DESIGN.replace("[asme-viii-1]", "[]"));
        var capped = new Grant("PV-1", null, "shell", null, "method/unchecked", upTo(2.0));
        var plain = new Grant("PV-1", null, "shell", null, "method/unchecked", upTo(null));
        assertThat(apply(capped, unchecked).result().verdict()).isEqualTo(Verdict.INCOMPLETE);
        assertThat(apply(plain, unchecked).result().verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void everyNameMustMatch() {
        Waiver waiver = upTo(2.0);
        assertThat(List.of(
                        new Grant("PV-2", null, "shell", null, RULE, waiver),
                        new Grant("PV-1", "A", "shell", null, RULE, waiver),
                        new Grant("PV-1", null, null, null, RULE, waiver),
                        new Grant("PV-1", null, "*", null, RULE, waiver),
                        new Grant("PV-1", null, "shell", "high", RULE, waiver),
                        new Grant("PV-1", null, "shell", null, "asme-viii-1/ug-27", waiver)))
                .allSatisfy(grant ->
                        assertThat(apply(grant, FAILING).result().verdict()).isEqualTo(Verdict.FAIL));
    }

    @Test
    void anInvalidDesignStaysInvalid() {
        DesignResult invalid = Fixtures.check(DESIGN.replace("thickness", "thicknes"));
        assertThat(apply(grant(2.0), invalid).result().verdict()).isEqualTo(Verdict.INVALID);
    }

    private Fixtures.Run check(String waivers) throws IOException {
        Files.writeString(folder.resolve("design.yaml"), DESIGN);
        Path file = Files.writeString(folder.resolve("waivers.yaml"), waivers);
        return Fixtures.run("check", folder.toString(), "--waivers", file.toString(), "--waivers-on", "2030-01-01");
    }

    private static String line(String element, String until, String ceiling) {
        return "- {design: PV-1, element: %s, rule: %s, who: Chief engineer, why: Tested, until: %s, maxUtilization: %s}\n"
                .formatted(element, RULE, until, ceiling);
    }

    @Test
    void theCommandAppliesAFileThatLiesAmongTheDesigns() throws IOException {
        Fixtures.Run run = check("waivers:\n" + line("shell", "2030-01-01", "1.2"));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("WAIVED by Chief engineer until 2030-01-01: Tested", "2 waived");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theCommandReportsThoseThatDidNothing() throws IOException {
        Fixtures.Run run = check(line("shell", "2029-12-31", "1.2")
                + line("shell", "2031-01-01", "1.05")
                + line("shel", "2031-01-01", "1.2"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("waivers.yaml:1", "expired after 2029-12-31"),
                        line -> assertThat(line).contains("waivers.yaml:2", "1.146", "ceiling of 1.05", "upset"),
                        line -> assertThat(line).contains("waivers.yaml:3", "unused", "did you mean `shell`?"));
    }

    @Test
    void aFaultyFileStopsTheRun() throws IOException {
        Fixtures.Run run = check(line("'*'", "30/6/2030", "105") + "- {design: PV-1, revision: , untill: 2030-01-01}");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err())
                .contains(
                        "waivers.yaml:1: element: there are no wildcards",
                        "is not a date",
                        "write 1.05 for 105%",
                        "waivers.yaml:2: untill: unknown field `untill`; did you mean `until`?",
                        "`revision` needs a single value",
                        "`who` is missing");
    }
}
