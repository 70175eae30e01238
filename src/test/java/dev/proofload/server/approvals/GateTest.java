package dev.proofload.server.approvals;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.server.Api;
import dev.proofload.server.RunningServer;
import dev.proofload.server.Shells;
import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.api.Upload;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Database;
import dev.proofload.server.submissions.Intake;
import dev.proofload.server.submissions.RevisionName;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@QuarkusTest
@Tag("store")
class GateTest extends RunningServer {
    private final String name = Shells.newName() + "/<b> & ü";
    private Api designer;
    private Api reviewer;

    @Inject
    Database database;

    @Inject
    RuleSets ruleSets;

    @Inject
    Intake intake;

    @Inject
    Gate gate;

    @BeforeEach
    void hire() {
        designer = admin.as("designer", Role.SUBMITTER, Role.REVIEWER);
        reviewer = admin.as("reviewer", Role.SUBMITTER, Role.REVIEWER);
    }

    @Test
    void itOpensOnlyForAnApprovedPass() {
        assertShut("not-submitted");
        submit(Shells.PASSING);
        assertShut("not-approved");

        reviewer.decide(ask(), "APPROVED").expect(201);

        assertOpen();
        assertThat(ask().at("/decision/who").asText()).isEqualTo("reviewer");
        assertThat(admin.gate(name, "B").get("open").asBoolean()).isFalse();
        assertThat(admin.gate(name, "").get("open").asBoolean()).isFalse();
    }

    @Test
    void onlyAPassCanBeApproved() {
        submit(Shells.FAILING);
        assertShut("not-passed", "finding", "not-approved");
        assertThat(reviewer.decide(ask(), "APPROVED").refusal(409)).isEqualTo("not-approvable");

        submit("12");
        assertShut("invalid", "not-approved");
        assertThat(reviewer.decide(ask(), "APPROVED").refusal(409)).isEqualTo("not-approvable");
    }

    @Test
    void changedInputVoidsTheApprovalForGood() {
        approve(Shells.PASSING);
        submit(Shells.PASSING);
        assertOpen();

        submit(Shells.THICKER);
        assertShut("approval-void");
        submit(Shells.PASSING);
        assertShut("approval-void");

        reviewer.decide(ask(), "APPROVED").expect(201);
        assertOpen();
    }

    @Test
    void itShutsAsSoonAsChangedInputIsAccepted() {
        approve(Shells.PASSING);
        var file = new ByteArrayInputStream(
                Shells.design(name, "A", Shells.FAILING).getBytes(UTF_8));

        // Until this write commits, no worker can see the submission.
        GateAnswer answer = database.write(handle -> {
            try {
                intake.submit(Caller.SERVER, Upload.of(file, null, null), new Intake.Cover(null, List.of(), null));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return gate.ask(RevisionName.of(name, "A"), null);
        });

        assertThat(answer.open()).isFalse();
        assertThat(answer.reasons())
                .extracting(GateAnswer.Reason::code)
                .containsExactly("not-checked", "approval-void");
    }

    @Test
    void aRepeatedKeyDoesNotHideBehindTheApprovedDigest() {
        approve(Shells.PASSING);
        designer.submit(Shells.design(name, "A", Shells.PASSING)
                .replace("\"jointEfficiency\"", "\"thickness\":\"1 mm\",\"jointEfficiency\""));
        assertShut("invalid");
    }

    @Test
    void aPassingTwinDoesNotCoverAFailingDesignOfTheSameName() {
        designer.submit(Shells.design(name, "A", Shells.FAILING) + Shells.design(name, "A", Shells.PASSING));
        assertShut("ambiguous", "not-approved");
        assertThat(reviewer.decide(ask(), "APPROVED").refusal(409)).isEqualTo("not-approvable");
    }

    @Test
    void aReviewerDecidesOnlyOnWhatTheySaw() {
        submit(Shells.THICKER);
        JsonNode seen = ask();
        submit(Shells.PASSING);

        assertThat(reviewer.decide(seen, "APPROVED").refusal(409)).isEqualTo("input-changed");
        assertThat(reviewer.decide(ask().<ObjectNode>deepCopy().put("ruleSet", "sha256:0"), "APPROVED")
                        .refusal(409))
                .isEqualTo("rules-changed");
        assertThat(reviewer.decide(ask().<ObjectNode>deepCopy().without("inputDigest"), "APPROVED")
                        .refusal(422))
                .isEqualTo("invalid-value");
        assertShut("not-approved");
    }

    @Test
    void nobodyApprovesOrWaivesTheirOwnWork() {
        submit(Shells.FAILING);
        assertThat(designer.post("/api/v1/waivers", Shells.waiver(ask())).refusal(403))
                .isEqualTo("own-submission");

        submit(Shells.PASSING);
        admin.submit(Shells.design(name, "A", Shells.PASSING));
        Api signedIn = admin.with(provider.sign(provider.claims("designer", "proofload-reviewer")));
        for (Api samePerson : List.of(designer, admin.as("DESIGNER", Role.REVIEWER), signedIn)) {
            assertThat(samePerson.decide(ask(), "APPROVED").refusal(403)).isEqualTo("own-submission");
        }
    }

    @Test
    void aRejectionStandsUntilTheInputChanges() {
        approve(Shells.PASSING);
        reviewer.decide(ask(), "REJECTED").expect(201);
        submit(Shells.PASSING);
        assertShut("rejected");

        submit(Shells.THICKER);
        assertShut("not-approved");
        assertThat(admin.read("/api/v1/decisions?design=" + Api.encoded(name)).findValuesAsText("outcome"))
                .containsExactly("REJECTED", "APPROVED");
    }

    @Test
    void aWaivedFailurePassesUntilTheWaiverIsRevoked() {
        long waiver = approveWaived();
        long design = admin.read("/api/v1/designs?design=" + Api.encoded(name))
                .at("/items/0/id")
                .asLong();
        JsonNode result = admin.read("/api/v1/designs/" + design + "/result");
        assertThat(result.get("verdict").asText()).isEqualTo("PASS");
        assertThat(result.findParent("waiver").get("status").asText()).isEqualTo("FAIL");

        reviewer.delete("/api/v1/waivers/" + waiver).expect(200);

        assertShut("not-passed", "finding");
        assertThat(admin.read("/api/v1/waivers?design=" + Api.encoded(name))
                        .at("/items/0")
                        .has("revokedAt"))
                .isTrue();
    }

    @Test
    void anExpiredWaiverShutsIt() {
        long waiver = approveWaived();
        database.change(handle -> handle.execute("UPDATE waiver SET last_day = '2001-01-31' WHERE id = ?", waiver));

        assertShut("not-passed", "finding");
        assertThat(ask().at("/reasons/1/message").asText()).contains("expired after 2001-01-31");
    }

    @Test
    void aWaiverIsForOneInput() {
        approveWaived();
        submit("0.32 in");
        assertShut("not-passed", "finding", "approval-void");
    }

    @Test
    void aWaiverThatWouldCoverNothingIsRefused() {
        submit(Shells.FAILING);
        Supplier<ObjectNode> waiver = () -> Shells.waiver(ask());
        for (JsonNode idle : List.<JsonNode>of(
                waiver.get().put("maxUtilization", 1.1),
                waiver.get().put("maxUtilization", "Infinity"),
                waiver.get().without("maxUtilization"),
                waiver.get().put("until", "2001-01-31"),
                waiver.get().without("until"),
                waiver.get().put("why", " "),
                waiver.get().put("element", "head"),
                waiver.get().without("element"))) {
            assertThat(reviewer.post("/api/v1/waivers", idle).refusal(422)).isEqualTo("invalid-value");
        }
        assertThat(reviewer.post("/api/v1/waivers", waiver.get().put("loadcase", "upset"))
                        .expect(400)
                        .text())
                .contains("unknown field `loadcase`");
    }

    @Test
    void anApprovalIsBoundToItsRules() {
        approve(Shells.PASSING);
        String builtIn = ruleSets.active().digest();
        var files = new TreeMap<>(ruleSets.files(builtIn).files());
        files.compute(
                "rules/method/common.drl",
                (path, file) -> new RuleFiles.File(path, (file.text() + "// edited\n").getBytes(UTF_8)));
        String edited = ruleSets.store(new RuleFiles(files));
        ruleSets.activate(Caller.SERVER, edited, builtIn, builtIn, "an edit");
        try {
            assertShut("rules-changed");
            submit(Shells.PASSING);
            assertThat(ask().get("ruleSet").asText()).isEqualTo(edited);
            assertShut("approval-void");
            assertThatThrownBy(() -> ruleSets.activate(Caller.SERVER, builtIn, builtIn, builtIn, "from a stale view"))
                    .isInstanceOf(Refusal.class);
        } finally {
            ruleSets.activate(Caller.SERVER, builtIn, edited, builtIn, "back");
        }
    }

    @Test
    void itAnswersOnlyTheQuestionAsked() {
        approve(Shells.PASSING);
        String route = "/api/v1/gate?revision=A&design=" + Api.encoded(name);

        assertThat(admin.read(route + "&inputDigest=" + ask().get("inputDigest").asText())
                        .get("open")
                        .asBoolean())
                .isTrue();
        assertThat(admin.read(route + "&inputDigest=sha256:0").get("open").asBoolean())
                .isFalse();
        admin.get(route + "&inputDigest=").expect(422);
        admin.get(route + "&digest=sha256:0").expect(400);
        admin.get(route + "&revision=B").expect(400);
        assertThat(admin.get(route).header("Cache-Control")).isEqualTo("no-store");
    }

    @Test
    void revisionsAreListedWithTheirApproval() {
        submit(Shells.FAILING);
        approve(Shells.PASSING);
        designer.submit(Shells.design(name, "B", Shells.THICKER));
        String list = "/api/v1/revisions?design=" + Api.encoded(name);

        assertThat(admin.read(list).findValuesAsText("approval")).containsExactly("NONE", "APPROVED");
        assertThat(admin.read(list + "&approval=NONE,VOID").findValuesAsText("revision"))
                .containsExactly("B");
    }

    private void submit(String thickness) {
        designer.submit(Shells.design(name, "A", thickness));
    }

    private void approve(String thickness) {
        submit(thickness);
        reviewer.decide(ask(), "APPROVED").expect(201);
        assertOpen();
    }

    private long approveWaived() {
        submit(Shells.FAILING);
        long waiver = reviewer.post("/api/v1/waivers", Shells.waiver(ask()))
                .expect(201)
                .json()
                .get("id")
                .asLong();
        assertShut("not-approved");
        approve(Shells.FAILING);
        return waiver;
    }

    private JsonNode ask() {
        return admin.gate(name, "A");
    }

    private void assertOpen() {
        JsonNode answer = ask();
        assertThat(answer.get("reasons")).isEmpty();
        assertThat(answer.get("open").asBoolean()).isTrue();
    }

    private void assertShut(String... reasons) {
        JsonNode answer = ask();
        assertThat(answer.get("reasons").findValuesAsText("code")).containsExactly(reasons);
        assertThat(answer.get("open").asBoolean()).isFalse();
    }
}
