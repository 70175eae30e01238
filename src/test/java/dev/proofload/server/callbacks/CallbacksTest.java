package dev.proofload.server.callbacks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.proofload.server.Api;
import dev.proofload.server.Receiver;
import dev.proofload.server.RunningServer;
import dev.proofload.server.Shells;
import dev.proofload.server.access.Role;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("store")
class CallbacksTest extends RunningServer {
    private final String name = Shells.newName() + " ü";
    private Receiver receiver;

    @AfterEach
    void removeEndpoint() {
        admin.delete(receiver.route()).expect(200);
        receiver.close();
    }

    @Test
    void aReceiverThatIsDownThenBackGetsItsEvent() throws Exception {
        receiver = new Receiver(admin, Outbox.SUBMISSION_ENDED);
        String id =
                admin.submit(Shells.design(name, "A", Shells.FAILING)).get("id").asText();
        await().atMost(Api.PATIENCE).until(() -> log().findValue("error") != null);

        receiver.start();

        assertThat(receiver.event("submission.ended", id).get("verdict").asText())
                .isEqualTo("FAIL");
        await().atMost(Api.PATIENCE).until(() -> log().findValuesAsText("state").contains("DELIVERED"));
    }

    @Test
    void decisionsAreAnnouncedAndARedirectIsNotFollowed() throws Exception {
        receiver = new Receiver(admin, Outbox.DESIGN_APPROVED, Outbox.APPROVAL_VOIDED).start(307);
        admin.submit(Shells.design(name, "A", Shells.PASSING));
        admin.as("reviewer", Role.REVIEWER)
                .decide(admin.gate(name, "A"), "APPROVED")
                .expect(201);
        await().atMost(Api.PATIENCE)
                .until(() -> log().findValuesAsText("status").equals(List.of("307", "204")));
        assertThat(receiver.calls()).extracting(Receiver.Call::path).containsExactly("/hook", "/hook");
        assertThat(receiver.calls().stream()
                        .map(call -> call.headers().get("webhook-id"))
                        .distinct())
                .hasSize(1);
        assertThat(receiver.event("design.approved", name).get("who").asText()).isEqualTo("reviewer");

        String changed =
                admin.submit(Shells.design(name, "A", Shells.THICKER)).get("id").asText();

        assertThat(receiver.event("approval.voided", name).get("voidedBy").asText())
                .isEqualTo(changed);
        assertThat(admin.read("/api/v1/endpoints").toString()).doesNotContain("whsec_");
        admin.post("/api/v1/endpoints", Map.of("url", "plm/hook")).expect(422);
    }

    private JsonNode log() {
        return admin.read(receiver.route() + "/deliveries");
    }
}
