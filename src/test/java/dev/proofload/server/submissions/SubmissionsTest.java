package dev.proofload.server.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.proofload.Fixtures;
import dev.proofload.report.ReportFormat;
import dev.proofload.server.Api;
import dev.proofload.server.RunningServer;
import dev.proofload.server.Shells;
import dev.proofload.server.access.Role;
import dev.proofload.server.store.Database;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
@Tag("store")
class SubmissionsTest extends RunningServer {
    private static final String ROUTE = "/api/v1/submissions";

    private final String name = Shells.newName();

    @Inject
    Database database;

    @Test
    void aSubmissionKeepsItsInputItsRulesAndItsResult() {
        String file = "# as typed\n" + Shells.design(name, "010", Shells.PASSING);
        Api.Reply accepted = admin.as("designer", Role.SUBMITTER)
                .upload(ROUTE + "?reference=ECO-7&file=a%22b.yaml", file, "Content-Type", "application/yaml");
        assertThat(accepted.expect(202).json().get("state").asText()).isEqualTo("QUEUED");

        JsonNode done = admin.ended(accepted);
        String location = ROUTE + "/" + done.get("id").asText();
        assertThat(accepted.header("Location")).endsWith(location);
        assertThat(done.get("verdict").asText()).isEqualTo("PASS");
        assertThat(done.get("reference").asText()).isEqualTo("ECO-7");
        assertThat(done.get("submittedBy").asText()).isEqualTo("designer");
        assertThat(done.get("ruleSet").asText()).isEqualTo(Fixtures.CHECKER.digest());
        Api.Reply input = admin.get(location + "/input");
        assertThat(input.text()).isEqualTo(file);
        assertThat(input.header("Content-Disposition")).isEqualTo("attachment; filename*=UTF-8''a%22b.yaml");
        JsonNode design = admin.read(location + "/result").at("/designs/0");
        assertThat(design.get("revision").asText()).isEqualTo("010");
        assertThat(design.at("/elements/0/values/requiredThickness/value").asDouble())
                .isCloseTo(0.35608 * 25.4, within(0.001));
    }

    @Test
    void aBatchOfManyPartsGivesTheCommandLinesResult(@TempDir Path folder) throws IOException {
        String file = Shells.batch(name, 450) + "{\"design\": broken\n"
                + Shells.design(name, "A", Shells.PASSING).replace("{\"id\"", "{\"thickness\":\"1 in\",\"id\"");
        Path path = Files.writeString(folder.resolve("batch.jsonl"), file);

        JsonNode done = admin.ended(admin.upload(ROUTE + "?file=" + Api.encoded(path.toString()), file));

        assertThat(done.at("/progress/checked").asInt()).isEqualTo(452);
        assertThat(done.get("verdict").asText()).isEqualTo("INVALID");
        assertThat(Stream.of("pass", "fail", "invalid")
                        .map(count -> done.get("summary").get(count).asInt()))
                .containsExactly(405, 45, 2);
        assertThat(admin.read(ROUTE + "/" + done.get("id").asText() + "/result"))
                .isEqualTo(Api.JSON.readTree(Fixtures.run("check", path.toString(), "--format", "json")
                        .out()));
    }

    @Test
    void theResultComesInEveryFormat() {
        String result = ROUTE + "/"
                + admin.submit(Shells.design(name, "A", Shells.FAILING))
                        .get("id")
                        .asText() + "/result";
        for (ReportFormat format : ReportFormat.values()) {
            Api.Reply named = admin.get(result + "?format=" + format).expect(200);
            assertThat(named.header("Content-Type")).startsWith(format.mediaType());
            assertThat(named.text()).contains(format.binary() ? format == ReportFormat.PDF ? "%PDF" : "PK" : name);
            assertThat(admin.get(result, "Accept", format.mediaType()).header("Content-Type"))
                    .startsWith(format.mediaType());
        }
        assertThat(admin.read(result + "?units=us")
                        .at("/designs/0/elements/0/values/requiredThickness/value")
                        .asDouble())
                .isCloseTo(0.35608, within(1e-5));
        assertThat(admin.get(result + "?format=docx").refusal(400)).isEqualTo("bad-request");
        assertThat(admin.get(result, "Accept", "image/png").refusal(406)).isEqualTo("not-acceptable");
    }

    @Test
    void aResultThatCannotBeReproducedIsServedOnlyAsItWasStored() {
        String id =
                admin.submit(Shells.design(name, "A", Shells.PASSING)).get("id").asText();
        database.change(handle -> handle.execute(
                "UPDATE design_result SET findings_digest = 'of another release' WHERE design IN (SELECT id FROM design WHERE submission = ?)",
                id));

        assertThat(admin.get(ROUTE + "/" + id + "/result?format=html").refusal(409))
                .isEqualTo("not-reproduced");
        assertThat(admin.read(ROUTE + "/" + id + "/result").get("verdict").asText())
                .isEqualTo("PASS");
    }

    @Test
    void repeatsUnderOneKeyMakeOneSubmission() {
        String file = Shells.design(name, "A", Shells.PASSING);
        var repeats = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> admin.upload(ROUTE, file, "Idempotency-Key", name)
                                .expect(202)
                                .text(),
                        work -> new Thread(work).start()))
                .limit(6)
                .toList();

        assertThat(repeats.stream().map(CompletableFuture::join).distinct()).hasSize(1);
        assertThat(admin.read(ROUTE + "?design=" + name).get("total").asInt()).isEqualTo(1);
        assertThat(admin.upload(ROUTE, file + " ", "Idempotency-Key", name).refusal(422))
                .isEqualTo("idempotency-key-reused");
        assertThat(admin.upload(ROUTE + "?require=aisc-360", file, "Idempotency-Key", name)
                        .refusal(422))
                .isEqualTo("idempotency-key-reused");
        assertThat(admin.as("other office", Role.SUBMITTER)
                        .upload(ROUTE, file, "Idempotency-Key", name)
                        .expect(202)
                        .text())
                .isNotEqualTo(repeats.get(0).join());
    }

    @Test
    void listsArePagedAndFiltered() {
        String reference = name + "' OR '1'='1";
        String first = admin.ended(admin.upload(
                        ROUTE + "?reference=" + Api.encoded(reference), Shells.design(name, "A", Shells.FAILING)))
                .get("id")
                .asText();
        String second =
                admin.submit(Shells.design(name, "B", Shells.PASSING)).get("id").asText();

        assertThat(ids("design=" + name)).containsExactly(second, first);
        assertThat(ids("design=" + name + "&limit=1&offset=1")).containsExactly(first);
        assertThat(ids("design=" + name + "&revision=B")).containsExactly(second);
        assertThat(ids("design=" + name + "&verdict=FAIL")).containsExactly(first);
        assertThat(ids("reference=" + Api.encoded(reference))).containsExactly(first);
        assertThat(ids("design=%00")).isEmpty();
        for (String bad : List.of("limit=0", "limit=1001", "offset=-1", "limit=many", "verdict=GOOD")) {
            assertThat(admin.get(ROUTE + "?" + bad).refusal(400)).isEqualTo("bad-request");
        }
        assertThat(admin.get(ROUTE + "/unknown").refusal(404)).isEqualTo("not-found");
    }

    @Test
    void aDesignsElementsArePagedSearchedAndRanked() {
        ObjectNode design = Api.JSON.createObjectNode().put("design", name);
        ArrayNode elements = design.putArray("elements");
        IntStream.range(0, 1200).forEach(i -> elements.add(Shells.shell("course_" + i, Shells.THICKER)));
        elements.add(Shells.shell("Course-thin", Shells.FAILING));
        design.putArray("standards").add("asme-viii-1");
        admin.submit(design.toString());

        JsonNode stored =
                admin.read("/api/v1/designs?order=worst-first&design=" + name).at("/items/0");
        assertThat(stored.get("utilization").asDouble()).isCloseTo(1.1395, within(1e-4));
        String list = "/api/v1/designs/" + stored.get("id") + "/elements";
        assertThat(admin.read(list + "?offset=1199").get("items").findValuesAsText("id"))
                .containsExactly("course_1199", "Course-thin");
        assertThat(admin.read(list + "?order=worst-first")
                        .at("/items/0/position")
                        .asInt())
                .isEqualTo(1200);
        assertThat(admin.read(list + "?verdict=FAIL").get("items").findValuesAsText("rule"))
                .containsExactly(Shells.RULE);
        assertThat(admin.read(list + "?search=COURSE_").get("total").asInt()).isEqualTo(1200);
    }

    @Test
    void whatCannotBeFiledIsRefusedAndNothingIsStored() {
        String good = Shells.design(name, "A", Shells.PASSING);

        assertThat(admin.upload(ROUTE, good + Shells.design("x".repeat(201), "A", Shells.PASSING))
                        .expect(422)
                        .text())
                .contains("design:2", "200 characters");
        assertThat(admin.upload(ROUTE + "?require=asme-viii", good).expect(422).text())
                .contains("unknown pack");
        assertThat(admin.upload(ROUTE, good, "Content-Type", "multipart/mixed").refusal(415))
                .isEqualTo("unsupported-media-type");
        assertThat(ids("design=" + name)).isEmpty();
    }

    @Test
    void anEmptyFileIsInvalid() {
        assertThat(admin.submit("").get("verdict").asText()).isEqualTo("INVALID");
    }

    private List<String> ids(String query) {
        return admin.read(ROUTE + "?" + query).get("items").findValuesAsText("id");
    }
}
