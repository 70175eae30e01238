package dev.proofload.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddedIT {
    private static final int DESIGNS = 4000;

    @TempDir
    Path folder;

    @Test
    void whatWasAcceptedSurvivesAKillAndThenARestore() throws Exception {
        Path data = folder.resolve("data of the office");
        Api admin;
        Api.Reply accepted;
        Receiver receiver;
        try (var server = new ServerProcess(data, "--one-person", "--max-queue", "1", "--max-body", "1")) {
            admin = server.admin();
            assertThat(Files.getPosixFilePermissions(data.resolve("admin-token")))
                    .isEqualTo(PosixFilePermissions.fromString("rw-------"));
            assertThat(server.log()).doesNotContain(admin.token());
            assertThat(admin.with("not.a.token").get("/api/v1/me").refusal(401)).isEqualTo("unauthorized");
            refusesLargeBodies(admin);
            receiver = new Receiver(admin);
            admin.submit(Shells.design("own", "A", Shells.PASSING));
            admin.decide(admin.gate("own", "A"), "APPROVED").expect(201);

            accepted = admin.upload("/api/v1/submissions", Shells.batch("PV-", DESIGNS))
                    .expect(202);
            Api.Reply full = admin.upload("/api/v1/submissions", Shells.batch("late-", 1));
            server.kill();
            assertThat(full.refusal(429)).isEqualTo("queue-full");
            assertThat(full.header("Retry-After")).containsOnlyDigits();
        }
        Path backup = folder.resolve("backup.db");
        try (receiver;
                var server = new ServerProcess(data)) {
            receiver.start();
            admin = new Api(server.address(), admin.token());
            assertThat(admin.ended(accepted).at("/summary/designs").asInt()).isEqualTo(DESIGNS);
            assertThat(receiver.event("design.approved", "own").get("who").asText())
                    .isEqualTo("admin");
            assertThat(admin.gate("own", "A").get("open").asBoolean()).isTrue();
            Files.write(
                    backup, admin.get("/api/v1/backup").expect(200).response().body());
            admin.delete(receiver.route()).expect(200);
            server.stop();
            assertThat(server.log()).doesNotContain("ERROR", "Exception");
            assertThat(data.resolve("proofload.db-wal")).doesNotExist();
        }
        try (var server = new ServerProcess(
                folder.resolve("restored"), "--restore", backup.toString(), "--require", "machine-design")) {
            admin = new Api(server.address(), admin.token());
            assertThat(admin.read(accepted.header("Location"))
                            .at("/summary/fail")
                            .asInt())
                    .isEqualTo(DESIGNS / 10);
            assertThat(admin.read("/api/v1/audit/verification").get("intact").asBoolean())
                    .isTrue();
            assertThat(admin.gate("own", "A").get("reasons").findValuesAsText("code"))
                    .containsExactly("rules-changed");
            assertThat(admin.submit(Shells.design("own", "A", Shells.PASSING))
                            .get("verdict")
                            .asText())
                    .isEqualTo("INCOMPLETE");
        }
    }

    private static void refusesLargeBodies(Api admin) {
        byte[] large = "# padding\n".repeat(105_000).getBytes(UTF_8);
        for (var body : List.of(
                HttpRequest.BodyPublishers.ofByteArray(large),
                HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))) {
            assertThat(admin.send("POST", "/api/v1/submissions", body).refusal(413))
                    .isEqualTo("too-large");
        }
    }

    /** At about 10 KB a shell, the large design never fits the 256 MB, and each of the others takes about half. */
    @Test
    void aDesignThatOverflowsTheHeapIsRefusedAndOtherWorkGoesOn() throws IOException {
        try (var server = new ServerProcess(folder.resolve("data"))) {
            Api admin = server.admin();
            String large = Shells.many("large", 40_000);
            assertThat(admin.upload("/api/v1/checks", large).refusal(413)).isEqualTo("too-large");
            JsonNode refused = admin.submit(large);
            assertThat(refused.get("state").asText()).isEqualTo("ERROR");
            assertThat(refused.get("error").asText()).contains("-Xmx", "split the design");
            assertThat(admin.gate("large", "A").get("open").asBoolean()).isFalse();

            JsonNode both = admin.submit(Shells.many("one", 12_000) + Shells.many("other", 12_000));
            assertThat(both.at("/summary/pass").asInt()).isEqualTo(2);
            assertThat(server.log()).doesNotContain("Java heap space");
        }
    }

    @Test
    void aStoreThatCannotBeOpenedIsExplainedWithoutAStackTrace() throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.writeString(data.resolve("proofload.db"), "This is no database. ".repeat(100));
        try (var server = new ServerProcess(data)) {
            assertThat(server.exitStatus()).isEqualTo(2);
            assertThat(server.log()).contains("could not be opened").doesNotContain("\tat ");
        }
    }
}
