package dev.proofload.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImpactTest {
    @TempDir
    Path folder;

    private String designs = "";

    @BeforeEach
    void writeDesigns() throws IOException {
        String design = "- {design: %s, standards: [asme-viii-1], elements: [{id: shell, %s}]}\n";
        designs = Files.writeString(
                        folder.resolve("designs.yaml"),
                        design.formatted("thin", Fixtures.SHELL.replace("1/2 in", "10 mm"))
                                + design.formatted("thick", Fixtures.SHELL.replace("1/2 in", "20 mm")))
                .toString();
    }

    private String rulesWithLeastWall(int millimetres) throws IOException {
        Path root = folder.resolve("wall-" + millimetres);
        Path pack = Files.createDirectories(root.resolve("rules/works"));
        Files.writeString(pack.resolve("pack.yaml"), "{title: Works standard, use: opt-in}");
        Files.writeString(pack.resolve("walls.drl"), """
                rule "works/least-wall"
                    @clause("1")
                    @title("Least wall")
                when
                    VesselShell( t : thickness )
                then
                    check.require("%d mm <= t");
                end
                """.formatted(millimetres));
        return root.toString();
    }

    private Fixtures.Run impact(int before, int after, String format) throws IOException {
        return Fixtures.run(
                "impact",
                designs,
                "--require=works",
                "--against=" + rulesWithLeastWall(before),
                "--rules=" + rulesWithLeastWall(after),
                "--format=" + format);
    }

    @Test
    void aTighterLimitListsTheFlipWithBothUtilizations() throws IOException {
        Fixtures.Run run = impact(8, 12, "json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out())
                .contains(
                        "\"checked\":2,\"moved\":1",
                        "{\"design\":\"thin\",\"before\":\"PASS\",\"after\":\"FAIL\"",
                        "\"before\":{\"status\":\"PASS\",\"utilization\":0.8,",
                        "\"after\":{\"status\":\"FAIL\",\"utilization\":1.2,")
                .doesNotContain("\"thick\"", "ug-27c1");
    }

    @Test
    void aLooserLimitIsAChangeToo() throws IOException {
        Fixtures.Run run = impact(12, 8, "text");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("thin  FAIL -> PASS", "FAIL 1.200 -> PASS 0.800", "1 of 2");
    }

    @Test
    void utilizationsMayMoveWithoutAFlip() throws IOException {
        Fixtures.Run run = impact(8, 10, "text");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("0 of 2", "same verdict in 2 more");
    }

    @Test
    void aNewRequiredPackIsComparedWithTheBuiltInRules() throws IOException {
        Fixtures.Run run = Fixtures.run("impact", designs, "--require=works", "--rules=" + rulesWithLeastWall(12));
        assertThat(run.out()).contains("no finding -> FAIL 1.200");
    }

    @Test
    void aMistypedPathIsNotTakenForNoChange() throws IOException {
        Fixtures.Run run = Fixtures.run("impact", designs, designs + "x", "--rules=" + rulesWithLeastWall(8));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no such file");
    }
}
