package dev.proofload.server.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.proofload.server.Api;
import dev.proofload.server.Provider;
import dev.proofload.server.RunningServer;
import dev.proofload.server.store.Database;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("store")
class SignInTest extends RunningServer {
    @Inject
    Database database;

    @Test
    void aTokenWorksUntilItIsRevokedAndItsSecretIsNotKept() {
        JsonNode issued = admin.post(
                        "/api/v1/tokens", Map.of("name", "laptop", "holder", "checker", "roles", List.of("reviewer")))
                .expect(201)
                .json();
        String secret = issued.get("secret").asText();
        assertThat(admin.with(secret).read("/api/v1/me").get("name").asText()).isEqualTo("checker");
        String stored = database.read(
                handle -> handle.select("SELECT * FROM token").mapToMap().list().toString());
        assertThat(stored + admin.read("/api/v1/audit"))
                .contains("laptop")
                .doesNotContain(secret.substring(Tokens.PREFIX.length()));

        admin.delete("/api/v1/tokens/" + issued.at("/token/id")).expect(200);

        admin.with(secret).get("/api/v1/me").expect(401);
    }

    @Test
    void anExpiredTokenIsRefused() {
        Api temporary = admin.as("temporary", Role.VIEWER);
        database.change(handle -> handle.execute("UPDATE token SET expires_at = 1 WHERE name = 'temporary'"));
        temporary.get("/api/v1/me").expect(401);
    }

    @Test
    void aFaultyRequestForATokenIsExplained() {
        assertThat(admin.post("/api/v1/tokens", Map.of("name", "x", "roles", List.of("root")))
                        .expect(422)
                        .text())
                .contains("rule-author");
        assertThat(admin.upload("/api/v1/tokens", "{\"name\": ", "Content-Type", "application/json")
                        .refusal(400))
                .isEqualTo("bad-request");
        assertThat(admin.upload("/api/v1/tokens", "name=x", "Content-Type", "text/plain")
                        .refusal(415))
                .isEqualTo("unsupported-media-type");
        assertThat(admin.get("/api/v1/nothing").refusal(404)).isEqualTo("not-found");
    }

    @Test
    void companySignInTakesRolesOnlyFromOurGroups() {
        JsonNode me = bearing(provider.claims("checker", "proofload-reviewer", "administrator"))
                .read("/api/v1/me");
        assertThat(me.get("name").asText()).isEqualTo("checker");
        assertThat(me.get("roles").valueStream().map(JsonNode::asText)).containsExactly("viewer", "reviewer");

        Api outsider = bearing(provider.claims("outsider", "administrator", "viewer"));
        outsider.get("/api/v1/submissions").expect(403);
        outsider.get("/q/metrics").expect(403);
    }

    @Test
    void aCompanyTokenMustBeCurrentSignedAndMeantForUs() {
        ObjectNode good = provider.claims("checker", "proofload-viewer");
        bearing(good.deepCopy().put("aud", "payroll")).get("/api/v1/me").expect(401);
        bearing(good.deepCopy().put("exp", 1_000_000_000)).get("/api/v1/me").expect(401);
        bearing(good.deepCopy().put("iss", provider.issuer() + "/other"))
                .get("/api/v1/me")
                .expect(401);
        try (var other = new Provider()) {
            admin.with(other.sign(good)).get("/api/v1/me").expect(401);
        }
    }

    private Api bearing(ObjectNode claims) {
        return admin.with(provider.sign(claims));
    }
}
