package dev.proofload.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fuzz;
import dev.proofload.result.Verdict;
import dev.proofload.tables.TableReader;
import dev.proofload.text.ProblemException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The readers of designs, and of the tables under standards/. */
class TableFuzzTest {
    private static final List<String> PIECES = List.of(
            (",|;|\n|\r|\"| |[|]|(|)|.|.1|.0|9999|_|-|metadata|materials.|material|standards|loads|section|base|id"
                            + "|kind|loadCase|design|mm|^99|1,250|=|#REF!|{|}|: |&a |*a|<<|---|\\|\\U9|? |!!|%")
                    .split("\\|"));

    @Provide
    Arbitrary<String> designs() {
        return Fuzz.mutated(Arbitraries.of("""
                id,kind,standards.1,materials.p.base,material,insideDiameter (in),thickness [in],designPressure,metadata.a.b
                ,,,,,,,psi,
                s,vessel-shell,asme-viii-1,SA-516-70,p,48,1/2,250,x
                """, """
                design;id;kind;loadCase;section.shape;loads.1.force [kN];Loads 2 Force;material.yieldStrength [MPa]
                d;b;beam;;round;1,5;2 kN;250
                d;b;;up;;3;;
                """, """
                - elements:
                  - &a {id: s, kind: vessel-shell, thickness: "1 in", loadCases: [{name: x}]}
                  - <<: *a
                    id: t
                """, """
                {"elements": [{"id": "s", "kind": "pipe", "metadata": {"a": [1, null]}}]}
                {"design": "b"}
                """), PIECES, 3000);
    }

    @Property(seed = Fuzz.SEED, edgeCases = EdgeCasesMode.NONE)
    void anyFileGivesResultsOrLocatedErrors(@ForAll("designs") String text) {
        assertThat(Reading.of(text.getBytes(StandardCharsets.UTF_8), null).results())
                .isNotEmpty()
                .allSatisfy(result -> {
                    assertThat(result.elements().isEmpty()).isEqualTo(result.verdict() == Verdict.INVALID);
                    assertThat(result.errors()).allMatch(error -> error.location() != null);
                });
    }

    @Provide
    Arbitrary<String> tables() {
        return Fuzz.mutated(
                Arbitraries.just("grade,limit [MPa],k,flag\na,100,0.5,true\nb,1 ksi,,false\n"), PIECES, 3000);
    }

    @Property(seed = Fuzz.SEED, edgeCases = EdgeCasesMode.NONE)
    void anyTableIsReadOrRefused(@ForAll("tables") String text) {
        try {
            assertThat(TableReader.read("p/t", "t.csv", text).keys()).doesNotContain("");
        } catch (ProblemException refusal) {
            assertThat(refusal.problems()).isNotEmpty().allMatch(problem -> problem.location() != null);
        }
    }

    @Test
    void aRowOfUnitsCannotOverflowTheStack() {
        assertThat(Reading.csv("id,kind,thickness\n,," + "(".repeat(100_000)).errors())
                .contains("`id` is missing");
    }

    @Test
    void longRunsInATableAreReadInOnePass() {
        String heading = "a" + " ".repeat(500_000) + "b";
        String cell = "1".repeat(500_000) + "x";
        assertThat(TableReader.read("p/t", "t.csv", heading + "\n" + cell).texts(heading))
                .containsExactly(cell);
    }
}
