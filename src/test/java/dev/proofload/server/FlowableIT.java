package dev.proofload.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.proofload.check.Installation;
import dev.proofload.server.access.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.flowable.engine.ProcessEngine;
import org.flowable.engine.impl.cfg.StandaloneInMemProcessEngineConfiguration;
import org.flowable.task.api.Task;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real Flowable engine runs the example process against the packaged server. */
class FlowableIT {
    private static ServerProcess server;
    private static ProcessEngine flowable;
    private static Api reviewer;

    private final String name = Shells.newName();
    private String process;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server = new ServerProcess(folder.resolve("data"));
        Api admin = server.admin();
        reviewer = admin.as("reviewer", Role.REVIEWER);
        var configuration = new StandaloneInMemProcessEngineConfiguration();
        configuration.setBeans(new HashMap<>(Map.of(
                "proofloadUrl",
                admin.server().toString(),
                "proofloadToken",
                admin.as("plm", Role.SUBMITTER).token())));
        configuration.setAsyncExecutorActivate(true);
        configuration.setAsyncExecutorDefaultTimerJobAcquireWaitTime(200);
        configuration.setDatabaseSchemaUpdate("true");
        configuration.setCreateDiagramOnDeploy(false);
        flowable = configuration.buildProcessEngine();
        String process = Files.readString(Installation.home().resolve("examples/plm/design-release.bpmn20.xml"));
        flowable.getRepositoryService()
                .createDeployment()
                .addString("design-release.bpmn20.xml", process)
                .deploy();
    }

    @AfterAll
    static void stop() {
        server.close();
        flowable.close();
    }

    @Test
    void aPassingDesignIsReleased() {
        begin(Shells.PASSING);
        approve();
        assertReleased();
    }

    @Test
    void aFailingDesignGoesBackForRework() {
        begin(Shells.FAILING);
        complete("rework", Map.of("seekWaiver", true));
        // Closing the task is not enough: only the gate releases.
        complete("review", Map.of());
        complete("rework", Map.of("seekWaiver", false, "designFile", Shells.design(name, "A", Shells.PASSING)));
        approve();
        assertReleased();
    }

    @Test
    void aWaivedDesignIsReleasedAfterReview() {
        begin(Shells.FAILING);
        complete("rework", Map.of("seekWaiver", true));
        reviewer.post("/api/v1/waivers", Shells.waiver(reviewer.gate(name, "A")))
                .expect(201);
        approve();
        assertReleased();
    }

    private void begin(String thickness) {
        process = flowable.getRuntimeService()
                .startProcessInstanceByKey(
                        "designRelease",
                        Map.of(
                                "design",
                                name,
                                "revision",
                                "A",
                                "changeOrder",
                                "ECO-7",
                                "designFile",
                                Shells.design(name, "A", thickness)))
                .getId();
    }

    private Task reached(String key) {
        Task task = await().atMost(Api.PATIENCE)
                .until(
                        () -> flowable.getTaskService()
                                .createTaskQuery()
                                .processInstanceId(process)
                                .singleResult(),
                        Objects::nonNull);
        assertThat(task.getTaskDefinitionKey()).isEqualTo(key);
        return task;
    }

    private void complete(String key, Map<String, Object> variables) {
        flowable.getTaskService().complete(reached(key).getId(), variables);
    }

    private void approve() {
        reached("review");
        reviewer.decide(reviewer.gate(name, "A"), "APPROVED").expect(201);
        complete("review", Map.of());
    }

    private void assertReleased() {
        assertThat(flowable.getHistoryService()
                        .createHistoricProcessInstanceQuery()
                        .processInstanceId(process)
                        .singleResult()
                        .getEndActivityId())
                .isEqualTo("released");
    }
}
