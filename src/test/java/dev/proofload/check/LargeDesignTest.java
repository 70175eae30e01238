package dev.proofload.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.kinds.Kinds;
import dev.proofload.result.ElementResult;
import dev.proofload.text.Document;
import dev.proofload.text.Node;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A large design reaches Drools in slices, and its elements must not notice it. */
class LargeDesignTest {
    private static final int COPIES = 260;
    private static final int SAMPLES = 3;

    static Set<String> kinds() {
        return Kinds.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void eachElementComesOutAsItDoesAlone(String kind) {
        List<Samples.Sample> samples = Samples.of(kind);
        for (int i = 0; i < SAMPLES; i++) {
            Samples.Sample sample = samples.get(i * samples.size() / SAMPLES);
            List<Node> copies = IntStream.range(0, COPIES)
                    .<Node>mapToObj(copy -> sample.element().with("id", Samples.scalar("copy-" + copy)))
                    .toList();
            var large = new Document(
                    "large", sample.design().with("elements", new Node.Sequence(copies, Samples.NOWHERE)), List.of());

            assertThat(Fixtures.CHECKER.check(large).elements())
                    .hasSize(COPIES)
                    .extracting(LargeDesignTest::outcome)
                    .containsOnly(outcome(sample.check().elements().get(0)));
        }
    }

    private static String outcome(ElementResult element) {
        return List.of(
                        element.values(),
                        element.defaults(),
                        element.findings().stream()
                                .map(finding -> finding.rule()
                                        + finding.status()
                                        + finding.message().in(UnitSystem.SI))
                                .toList())
                .toString();
    }
}
