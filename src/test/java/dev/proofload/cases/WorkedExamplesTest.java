package dev.proofload.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs test-cases/, as {@code proofload test} does. */
class WorkedExamplesTest {
    private static final List<CaseResult> RESULTS =
            new CaseRunner(Fixtures.CHECKER).runAll(List.of(Fixtures.home().resolve("test-cases")));

    @TestFactory
    Stream<DynamicTest> everyCasePasses() {
        return RESULTS.stream()
                .map(result -> DynamicTest.dynamicTest(result.name(), () -> {
                    assertThat(result.faults()).isEmpty();
                    assertThat(result.passed()).isTrue();
                }));
    }
}
