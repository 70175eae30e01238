package dev.proofload.server.checks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.proofload.Fixtures;
import dev.proofload.input.InputFormat;
import dev.proofload.input.Inputs;
import dev.proofload.server.Api;
import dev.proofload.server.RunningServer;
import dev.proofload.server.Shells;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ChecksTest extends RunningServer {
    private static final String ROUTE = "/api/v1/checks";

    private final String name = Shells.newName();

    @Test
    void aFailureIsAnAnswerAndNothingIsStored() {
        JsonNode result = admin.upload(
                        ROUTE, Shells.design(name, "A", Shells.FAILING) + "{}", "Content-Type", "application/x-ndjson")
                .expect(200)
                .json();

        assertThat(result.get("designs")
                        .valueStream()
                        .map(design -> design.get("verdict").asText()))
                .containsExactly("FAIL", "INVALID");
        assertThat(admin.read("/api/v1/designs?design=" + name).get("total").asInt())
                .isZero();
    }

    @Test
    void aRequiredPackIsApplied() {
        assertThat(admin.upload(ROUTE + "?require=machine-design", Shells.design(name, "A", Shells.PASSING))
                        .json()
                        .get("verdict")
                        .asText())
                .isEqualTo("INCOMPLETE");
    }

    @Test
    void anUnreadableFileIsRefusedWithItsErrors() {
        Api.Reply reply =
                admin.upload(ROUTE, Shells.design(name, "A", "12"), "Content-Type", "application/json; charset=UTF-8");

        assertThat(reply.refusal(422)).isEqualTo("invalid-input");
        assertThat(reply.json().at("/errors/0/path").asText()).contains("thickness");
        admin.upload(ROUTE, "").expect(422);
    }

    @Test
    void eachExampleGetsTheCommandLinesVerdictOnBothRoutes() throws IOException {
        Map<InputFormat, String> types = Map.of(
                InputFormat.YAML,
                "application/yaml",
                InputFormat.CSV,
                "text/csv",
                InputFormat.XLSX,
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
        List<Path> examples = Inputs.filesIn(Fixtures.home().resolve("examples"));
        for (var type : types.entrySet()) {
            Path file = examples.stream()
                    .filter(example -> InputFormat.ofFileName(example.toString()) == type.getKey()
                            && !example.toString().contains("waiver"))
                    .findFirst()
                    .orElseThrow();
            JsonNode expected = Api.JSON
                    .readTree(Fixtures.run("check", file.toString(), "--format", "json")
                            .out())
                    .get("summary");
            var body = HttpRequest.BodyPublishers.ofFile(file);

            assertThat(admin.send("POST", ROUTE, body, "Content-Type", type.getValue())
                            .expect(200)
                            .json()
                            .get("summary"))
                    .isEqualTo(expected);
            assertThat(admin.ended(admin.send("POST", "/api/v1/submissions", body, "Content-Type", type.getValue()))
                            .get("summary"))
                    .isEqualTo(expected);
        }
    }
}
