package dev.proofload.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Runs test-cases/, as {@code proofload test} does. */
class WorkedExamplesTest {
    private static final List<CaseResult> RESULTS =
            new CaseRunner(Fixtures.CHECKER).runAll(List.of(Fixtures.home().resolve("test-cases")));

    @Test
    void everyRuleHasCasesOnBothSidesOfItsLimit() {
        assertThat(Coverage.gaps(Fixtures.CHECKER.rules().catalogue().values(), RESULTS))
                .isEmpty();
    }

    @Test
    void theCompanyPackPassesItsOwnCases() {
        String pack = Fixtures.home().resolve("examples/company-pack").toString();
        Fixtures.Run run = Fixtures.run("test", "--strict", "--rules", pack, pack + "/test-cases");
        assertThat(run.out()).endsWith(" passed, 0 failed\n").doesNotContain("lack");
        assertThat(run.status()).isZero();
    }

    @TestFactory
    Stream<DynamicTest> everyCasePasses() {
        return RESULTS.stream()
                .map(result -> DynamicTest.dynamicTest(result.name(), () -> {
                    assertThat(result.faults()).isEmpty();
                    assertThat(result.passed()).isTrue();
                }));
    }
}
