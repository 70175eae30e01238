package dev.proofload.server.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.rules.RuleSet;
import dev.proofload.server.RunningServer;
import dev.proofload.server.rulesets.RuleSets;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RepeatedPublishingTest extends RunningServer {
    private static final int PUBLISHES = 50;
    private static final int WARM_UP = 5;

    @Inject
    RuleSets ruleSets;

    @Test
    void fiftyPublishesLeakNeitherClassLoadersNorRuleSets() throws JMException {
        var compiled = new ArrayList<WeakReference<RuleSet>>();
        long loadersWhenWarm = 0;
        try (var bench = new Bench(admin)) {
            String first = bench.startPack(1);
            // Running the built-in cases fifty times would only take time.
            bench.author.read(first + "/files").findValuesAsText("path").stream()
                    .filter(path -> path.startsWith("test-cases/"))
                    .forEach(path ->
                            bench.author.delete(first + "/files/" + path).expect(200));
            bench.release(first);
            for (int wall = 2; wall <= PUBLISHES + 1; wall++) {
                String draft = bench.start();
                bench.put(draft, Bench.TABLE, Bench.table(wall));
                bench.release(draft);
                String verdict = bench.author
                        .upload("/api/v1/checks", bench.design("x", "25 mm"))
                        .json()
                        .get("verdict")
                        .asText();
                assertThat(verdict).isEqualTo(wall <= 25 ? "PASS" : "FAIL");
                compiled.add(
                        new WeakReference<>(ruleSets.activeChecker(List.of()).rules()));
                loadersWhenWarm = wall == WARM_UP ? classLoaders() : loadersWhenWarm;
            }
            assertThat(classLoaders()).isPositive().isLessThanOrEqualTo(loadersWhenWarm);
        }
        // The server keeps the last four compiled.
        assertThat(compiled.stream().filter(each -> each.get() != null).count()).isLessThanOrEqualTo(4);
    }

    /** After a full collection, and without those that the JDK makes for each reflected method. */
    private static long classLoaders() throws JMException {
        System.gc();
        Object table = ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "vmClassloaderStats",
                        new Object[] {null},
                        new String[] {String[].class.getName()});
        return table.toString()
                .lines()
                .filter(line -> line.startsWith("0x") && !line.contains("DelegatingClassLoader"))
                .count();
    }
}
