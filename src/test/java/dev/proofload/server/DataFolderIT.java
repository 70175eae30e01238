package dev.proofload.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.proofload.check.Installation;
import dev.proofload.server.access.Role;
import dev.proofload.server.store.Columns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every release must open the data folders of those before it. Each is kept in {@code src/test/data-folders}. */
class DataFolderIT {
    private static final Path KEPT = Installation.home().resolve("src/test/data-folders");

    @TempDir
    Path folder;

    static List<Path> kept() throws IOException {
        try (Stream<Path> releases = Files.list(KEPT)) {
            return releases.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("kept")
    void opensTheFolderOf(Path release) throws IOException {
        Path data = Files.createDirectory(folder.resolve("data"));
        Files.copy(release.resolve("admin-token"), data.resolve("admin-token"));
        try (var store = new GZIPInputStream(Files.newInputStream(release.resolve("proofload.db.gz")))) {
            Files.copy(store, data.resolve("proofload.db"));
        }
        try (var server = new ServerProcess(data)) {
            Api admin = server.admin();
            JsonNode gate = admin.gate("PV-2", "A");
            assertThat(gate.get("approval").asText()).isEqualTo("APPROVED");
            assertThat(gate.at("/waivers/0/maxUtilization").asDouble()).isEqualTo(1.15);
            String submission = "/api/v1/submissions/" + gate.get("submission").asText();
            JsonNode result = admin.read(submission + "/result");
            assertThat(result.get("designs")
                            .valueStream()
                            .map(design -> design.get("verdict").asText()))
                    .containsExactly("PASS", "FAIL");
            assertThat(admin.submit(admin.get(submission + "/input").text())
                            .get("verdict")
                            .asText())
                    .isEqualTo("FAIL");
            assertThat(admin.gate("PV-2", "A").get("inputDigest")).isEqualTo(gate.get("inputDigest"));
            assertThat(admin.read("/api/v1/audit/verification").get("intact").asBoolean())
                    .isTrue();
        }
    }

    /** Run once for each release, as docs/server.md says. */
    @Test
    @EnabledIfSystemProperty(named = "proofload.test.keepDataFolder", matches = "true")
    void keepsTheFolderOfThisRelease() throws IOException {
        Path data = folder.resolve("data");
        try (var server = new ServerProcess(data)) {
            Api admin = server.admin();
            admin.submit(Shells.design("PV-1", "A", Shells.PASSING) + Shells.design("PV-2", "A", Shells.FAILING));
            Api reviewer = admin.as("reviewer", Role.REVIEWER);
            reviewer.post("/api/v1/waivers", Shells.waiver(admin.gate("PV-2", "A")))
                    .expect(201);
            reviewer.decide(admin.gate("PV-2", "A"), "APPROVED").expect(201);
            server.stop();
        }
        assertThat(data.resolve("proofload.db-wal")).doesNotExist();
        Path release = Files.createDirectories(KEPT.resolve(Installation.VERSION));
        Files.writeString(release.resolve("admin-token"), Files.readString(data.resolve("admin-token")));
        Files.write(
                release.resolve("proofload.db.gz"),
                Columns.packed(out -> Files.copy(data.resolve("proofload.db"), out)));
    }
}
