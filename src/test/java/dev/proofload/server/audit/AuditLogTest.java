package dev.proofload.server.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.server.RunningServer;
import dev.proofload.server.Shells;
import dev.proofload.server.access.Role;
import dev.proofload.server.store.Database;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("store")
class AuditLogTest extends RunningServer {
    private static final String VERIFICATION = "/api/v1/audit/verification";

    @Inject
    Database database;

    @Test
    void anExportVerifiesUnlessItWasChanged() {
        String name = Shells.newName();
        admin.as("Prüfstelle", Role.SUBMITTER)
                .ended(admin.upload("/api/v1/submissions?reference=" + name, Shells.design(name, "A", Shells.PASSING)));
        String export = admin.get("/api/v1/audit/export").expect(200).text();
        assertThat(export).contains("token.issued", "submission.accepted", "submission.ended", name);

        assertThat(admin.upload(VERIFICATION, export).json().get("intact").asBoolean())
                .isTrue();
        assertThat(admin.upload(VERIFICATION, export.replace(name, "other"))
                        .json()
                        .get("fault")
                        .asText())
                .contains("has been changed");
        assertThat(admin.upload(VERIFICATION, export.replaceFirst("\n.*", ""))
                        .json()
                        .get("fault")
                        .asText())
                .isEqualTo("entry 3 does not follow entry 1");
        assertThat(admin.upload(VERIFICATION, "").json().get("intact").asBoolean())
                .isFalse();
        admin.upload(VERIFICATION, "{\"id\": 1}").expect(400);
    }

    @Test
    void aChangeInTheStoreShows() {
        assertThat(admin.read(VERIFICATION).get("intact").asBoolean()).isTrue();
        database.change(handle -> handle.execute("UPDATE audit_entry SET at = at + 1 WHERE id = 2"));
        try {
            assertThat(admin.read(VERIFICATION).get("fault").asText()).isEqualTo("entry 2 has been changed");
        } finally {
            database.change(handle -> handle.execute("UPDATE audit_entry SET at = at - 1 WHERE id = 2"));
        }
    }
}
