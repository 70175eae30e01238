package dev.proofload.server.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.proofload.check.Checker;
import dev.proofload.server.Api;
import dev.proofload.server.RunningServer;
import dev.proofload.server.Shells;
import dev.proofload.server.workbench.files.Archive;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.server.workbench.files.Grid;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("store")
class WorkbenchTest extends RunningServer {
    private Bench bench;
    private Api author;

    @Inject
    Versions versions;

    @Inject
    FileSets fileSets;

    @Inject
    ImpactJob job;

    @BeforeEach
    void open() {
        bench = new Bench(admin);
        author = bench.author;
    }

    @AfterEach
    void close() {
        bench.close();
    }

    private String verdict(String route, String wall) {
        return author.upload(route + "/checks", bench.design("x", wall))
                .expect(200)
                .json()
                .get("verdict")
                .asText();
    }

    private String activeTable() {
        return author.get("/api/v1/rule-versions/" + bench.active().get("id") + "/files/" + Bench.TABLE)
                .expect(200)
                .text();
    }

    @Test
    void theImpactListsFlipsWithApprovedDesignsFirst() {
        bench.release(bench.startPack(10));
        author.submit(
                bench.design("thin", "10 mm") + bench.design("approved", "12 mm") + bench.design("thick", "20 mm"));
        bench.approve("approved");
        String draft = bench.start();
        bench.put(draft, Bench.TABLE, Bench.table(15));

        JsonNode report = bench.impact(draft);

        assertThat(report.at("/tally/shifts/0").toString())
                .isEqualTo("{\"shift\":\"STOPS_PASSING\",\"designs\":2,\"approved\":1}");
        JsonNode designs =
                author.read(draft + "/impact/designs?rule=" + Bench.RULE).get("items");
        assertThat(designs.findValuesAsText("design"))
                .containsExactly(bench.prefix + "approved", bench.prefix + "thin", bench.prefix + "thick");
        assertThat(designs.at("/0/findings/0/before/utilization").asDouble()).isCloseTo(10 / 12.0, within(1e-9));
        assertThat(designs.at("/0/findings/0/after/utilization").asDouble()).isCloseTo(1.25, within(1e-9));
        assertThat(designs.at("/2/shift").asText()).isEqualTo("SAME_VERDICT");
        assertThat(verdict(draft, "12 mm")).isEqualTo("FAIL");
        assertThat(verdict("/api/v1", "12 mm")).isEqualTo("PASS");
    }

    @Test
    void aWaiverCountsUpToItsCeilingAndEachDesignOnceOverSeveralSteps() {
        bench.release(bench.startPack(11));
        author.submit(Shells.batch(bench.prefix, 450) + bench.design("waived", "10 mm"));
        bench.colleague
                .post(
                        "/api/v1/waivers",
                        Shells.waiver(admin.gate(bench.prefix + "waived", "A")).put("rule", Bench.RULE))
                .expect(201);
        String draft = bench.start();
        bench.put(draft, Bench.TABLE, Bench.table(12));

        JsonNode report = bench.impact(draft);
        job.run(ImpactJob.step(report.at("/impact/id").asLong(), 0));

        // 11/10 is under the ceiling of 1.15, and 12/10 is not.
        assertThat(author.read(draft + "/impact/designs?shift=stops-passing").findValuesAsText("design"))
                .containsExactly(bench.prefix + "waived");
        assertThat(author.read(draft + "/impact").at("/tally/rules/0/designs").asInt())
                .isEqualTo(451);
    }

    @Test
    void publishingNeedsTheImpactAndASecondPersonAndRollsBackInOneStep() {
        JsonNode before = bench.active();
        assertThat(bench.publish(bench.start()).refusal(409)).isEqualTo("no-changes");
        String draft = bench.startPack(15);
        assertThat(bench.publish(draft).refusal(409)).isEqualTo("no-impact");
        assertThat(bench.agree(bench.colleague, draft).refusal(409)).isEqualTo("no-impact");
        bench.impact(draft);
        assertThat(bench.publish(draft).refusal(409)).isEqualTo("not-agreed");
        assertThat(bench.agree(author, draft).refusal(403)).isEqualTo("own-draft");
        bench.agree(bench.colleague, draft).expect(200);

        JsonNode version = bench.publish(draft).expect(201).json();

        assertThat(version.get("agreedBy").asText()).isEqualTo("colleague");
        assertThat(verdict("/api/v1", "12 mm")).isEqualTo("FAIL");
        assertThat(bench.put(draft, Bench.TABLE, Bench.table(1)).refusal(409)).isEqualTo("draft-closed");
        assertThat(bench.rollBack(before).expect(201).json().get("ruleSet")).isEqualTo(before.get("ruleSet"));
        assertThat(verdict("/api/v1", "12 mm")).isEqualTo("PASS");
        assertThat(admin.read("/api/v1/audit?limit=20").findValuesAsText("action"))
                .containsSubsequence(
                        "rules.rolled-back",
                        "rules.published",
                        "draft.agreed",
                        "draft.impact-ended",
                        "draft.file-saved",
                        "draft.started");
    }

    @Test
    void anEditUndoesTheAgreementAndMakesItsAuthorAnEditor() {
        String draft = bench.startPack(15);
        bench.impact(draft);
        String seen = bench.files(draft);
        bench.agree(bench.colleague, draft).expect(200);

        bench.colleague.send("PUT", draft + "/files/" + Bench.TABLE, BodyPublishers.ofString(Bench.table(1)));

        assertThat(bench.publish(draft).refusal(409)).isEqualTo("no-impact");
        bench.impact(draft);
        assertThat(bench.publish(draft).refusal(409)).isEqualTo("not-agreed");
        assertThat(bench.agree(bench.colleague, draft).refusal(403)).isEqualTo("own-draft");
        assertThat(admin.post(draft + "/agreement", Map.of("files", seen)).refusal(409))
                .isEqualTo("draft-moved");
    }

    @Test
    void aBrokenDraftShowsItsLineAndNeverBecomesActive() {
        String draft = bench.startPack(15);
        bench.put(draft, Bench.RULES, bench.rules().replace("then", "then\n    Runtime.getRuntime().exit(1);"));

        JsonNode problem = author.read(draft + "/examination").at("/problems/0");

        assertThat(problem.get("file").asText() + ":" + problem.get("line")).isEqualTo(Bench.RULES + ":7");
        assertThat(bench.impact(draft).at("/impact/state").asText()).isEqualTo("ERROR");
        assertThat(bench.publish(draft).refusal(409)).isEqualTo("broken");
        author.upload(draft + "/checks", bench.design("x", "12 mm")).expect(422);
    }

    @Test
    void aFailingCaseStopsTheDraft() {
        String draft = bench.startPack(15);
        bench.put(
                draft,
                "test-cases/works/walls.yaml",
                "case: Twelve will do\ndesign: " + bench.design("x", "12 mm")
                        + "expect: [{element: shell, findings: {works/least-wall: PASS}}]\n");

        JsonNode failed = bench.impact(draft).at("/impact/examination/failed");

        assertThat(failed.findValuesAsText("name")).containsExactly("Twelve will do");
        assertThat(bench.publish(draft).refusal(409)).isEqualTo("cases-fail");
    }

    @Test
    void aDraftWhoseBaseHasMovedKeepsTheOtherChange() {
        bench.release(bench.startPack(10));
        String shell = bench.start();
        String pipe = bench.start();
        String rival = bench.start();
        bench.put(shell, Bench.TABLE, Bench.table(12));
        bench.put(pipe, Bench.TABLE, Bench.table(10).replace("pipe,3", "pipe,4"));
        bench.put(rival, Bench.TABLE, Bench.table(9));
        bench.impact(pipe);
        bench.agree(bench.colleague, pipe).expect(200);
        bench.release(shell);

        assertThat(bench.publish(pipe).refusal(409)).isEqualTo("base-moved");
        author.post(pipe + "/rebase", Map.of()).expect(200);
        assertThat(bench.publish(pipe).refusal(409)).isEqualTo("no-impact");
        bench.release(pipe);
        assertThat(activeTable()).contains("shell,12", "pipe,4");

        author.post(rival + "/rebase", Map.of()).expect(200);
        assertThat(bench.impact(rival).at("/impact/examination/problems/0/code").asText())
                .isEqualTo("conflict");
    }

    @Test
    void twoEditorsOfOneFileDoNotOverwriteEachOther() {
        String draft = bench.startPack(10);
        String stamp = author.get(draft + "/files/" + Bench.TABLE).header("ETag");
        bench.put(draft, Bench.TABLE, Bench.table(11), "If-Match", stamp).expect(200);
        assertThat(bench.put(draft, Bench.TABLE, Bench.table(12), "If-Match", stamp)
                        .refusal(412))
                .isEqualTo("file-moved");
    }

    @Test
    void whatWouldNotBeReadIsRefused() {
        String draft = bench.startPack(10);
        bench.put(draft, "rules/works/walls.java", "x").expect(422);
        bench.put(draft, "standards/works/Walls.csv", "x").expect(422);
        bench.put(draft, "rules/works/walls.drl.xlsx", "x").expect(422);
        assertThat(bench.put(draft, Bench.TABLE, "x".repeat((1 << 20) + 1)).refusal(413))
                .isEqualTo("too-large");
    }

    @Test
    void aTableGoesOutAndComesBackAsAWorkbook() {
        String draft = bench.startPack(10);
        String file = draft + "/files/" + Bench.TABLE;
        Grid grid = Grid.ofWorkbook(
                "walls.xlsx", author.get(file + "?format=xlsx").response().body());
        byte[] shorter = new Grid(grid.rows().subList(0, 2)).workbook();

        author.send("PUT", file, BodyPublishers.ofByteArray(shorter)).expect(200);

        assertThat(author.get(file).text()).isEqualTo("part,leastWall [mm]\nshell,10\n");
    }

    @Test
    void anExportJudgesAlikeOnTheCommandLineAndImportsAgain() throws IOException {
        JsonNode before = bench.active();
        JsonNode version = bench.release(bench.startPack(10));
        byte[] zip = author.get("/api/v1/rule-versions/" + version.get("id") + "/export")
                .response()
                .body();
        Path folder = Files.createTempDirectory("export");
        try {
            for (var file : Archive.unzip(new ByteArrayInputStream(zip)).files().entrySet()) {
                FileUtils.writeByteArrayToFile(
                        folder.resolve(file.getKey()).toFile(), file.getValue().bytes());
            }
            assertThat(Checker.load(List.of(folder)).digest())
                    .isEqualTo(version.get("ruleSet").asText());
        } finally {
            FileUtils.deleteQuietly(folder.toFile());
        }
        bench.rollBack(before).expect(201);

        JsonNode imported = author.send(
                        "POST",
                        "/api/v1/drafts/import?title=Again",
                        BodyPublishers.ofByteArray(zip),
                        "Content-Type",
                        "application/zip")
                .expect(201)
                .json();

        assertThat(imported.get("files")).isEqualTo(version.get("files"));
    }

    @Test
    void anUpgradeKeepsTheEditAndShowsTheDifference() {
        String path = "standards/asme-viii-1/joint-efficiency.csv";
        FileSet installed = fileSets.get(versions.builtIn());
        String table = installed.files().get(path).text();
        String draft = bench.start();
        bench.put(draft, path, table.replace("welded from both sides", "double-welded"));
        JsonNode edited = bench.release(draft);
        try {
            versions.install(installed.with(path, table.replace("no seam;", "one piece;")));

            JsonNode upgrade = author.read("/api/v1/rule-versions/upgrade");
            assertThat(bench.active()).isEqualTo(edited);
            assertThat(upgrade.get("changes").toString()).contains("one piece").doesNotContain("double-welded");
            assertThat(upgrade.get("alsoEditedHere").toString()).contains("double-welded");

            String merged = "/api/v1/drafts/"
                    + author.post("/api/v1/drafts", Map.of("title", "Upgrade", "upgrade", true))
                            .json()
                            .get("id");
            assertThat(author.get(merged + "/files/" + path).text()).contains("one piece", "double-welded");
            bench.release(merged);
            assertThat(author.read("/api/v1/rule-versions/upgrade").get("changes"))
                    .isEmpty();
        } finally {
            versions.install(installed);
        }
    }

    @Test
    void aVersionListsItsRulesWithTheirTextAndCases() {
        String route = "/api/v1/rule-versions/" + bench.active().get("id");
        JsonNode rule = author.read(route + "/packs").findParents("clause").stream()
                .filter(each -> each.get("id").asText().equals(Shells.RULE))
                .findFirst()
                .orElseThrow();
        assertThat(rule.at("/sources/0").asText()).contains("0.6*P");
        assertThat(rule.get("cases").findValuesAsText("expects").toString()).contains("PASS", "FAIL");
        assertThat(author.read(route + "/files").findValuesAsText("path")).contains("rules/method/pack.yaml");
    }
}
