package dev.proofload.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterIT {
    private static final int DESIGNS = 12_000;

    @Test
    void oneOfTwoNodesIsKilledInMidBatchAndTheResultIsWhole(@TempDir Path folder) throws IOException {
        try (var postgres = EmbeddedPostgres.start();
                var doomed = new ServerProcess(
                        folder.resolve("a"), "--database", postgres.getJdbcUrl("postgres", "postgres"))) {
            Api first = doomed.admin();
            try (var survivor =
                    new ServerProcess(folder.resolve("b"), "--database", postgres.getJdbcUrl("postgres", "postgres"))) {
                var second = new Api(survivor.address(), first.token());
                assertThat(second.get("/api/v1/backup").refusal(409)).isEqualTo("not-embedded");
                Api.Reply accepted = first.upload("/api/v1/submissions", Shells.batch("PV-", DESIGNS))
                        .expect(202);
                String batch = accepted.header("Location");

                assertThat(second.submit(Shells.design("small", "A", Shells.PASSING))
                                .get("verdict")
                                .asText())
                        .isEqualTo("PASS");
                Jdbi store = Jdbi.create(postgres.getPostgresDatabase());
                await().atMost(Api.PATIENCE)
                        .until(() -> store.withHandle(handle ->
                                handle.select("SELECT COUNT(DISTINCT picked_by) FROM scheduled_tasks WHERE picked")
                                                .mapTo(Integer.class)
                                                .one()
                                        == 2));
                doomed.kill();
                assertThat(second.read(batch).get("state").asText()).isEqualTo("RUNNING");

                JsonNode done = second.ended(accepted);
                assertThat(done.at("/summary/designs").asInt()).isEqualTo(DESIGNS);
                assertThat(done.at("/summary/fail").asInt()).isEqualTo(DESIGNS / 10);
                JsonNode result = second.read(batch + "/result");
                assertThat(result.get("designs")
                                .valueStream()
                                .map(design -> design.get("design").asText())
                                .toList())
                        .isEqualTo(IntStream.range(0, DESIGNS)
                                .mapToObj(i -> "PV-" + i)
                                .toList());
                assertThat(second.read("/api/v1/audit?action=submission.ended&subject="
                                        + done.get("id").asText())
                                .get("total")
                                .asInt())
                        .isEqualTo(1);
                assertThat(second.read("/api/v1/audit/verification")
                                .get("intact")
                                .asBoolean())
                        .isTrue();
            }
        }
    }
}
