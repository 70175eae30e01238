package dev.proofload.rules;

import static dev.proofload.rules.RuleLanguageTest.pack;
import static dev.proofload.rules.RuleLanguageTest.rule;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.proofload.Fixtures;
import dev.proofload.check.Checker;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Verdict;
import dev.proofload.text.Document;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Designs that are checked together share a Drools session, and must not notice it. */
class SharedSessionTest {
    private static Document shells(int count) {
        return Fixtures.document(IntStream.range(0, count)
                .mapToObj(i -> "{id: s" + i + ", " + Fixtures.SHELL + "}")
                .collect(Collectors.joining(", ", "elements: [", "]")));
    }

    private static List<String> messages(DesignResult design) {
        return design.allFindings()
                .filter(finding -> finding.rule().equals("acme/a"))
                .map(finding -> finding.message().in(UnitSystem.SI))
                .toList();
    }

    @Test
    void totalsCountOnlyTheDesignsOwnElements() {
        Checker checker = pack(rule("a", "Design() accumulate( VesselShell(); n : count() )", "check.fail(\"{n}\");"));
        assertThat(checker.checkAll(List.of(shells(2), Fixtures.document("elements: 5"), shells(3), shells(1))))
                .extracting(SharedSessionTest::messages)
                .containsExactly(List.of("2"), List.of(), List.of("3"), List.of("1"));
    }

    @Test
    void noRuleJoinsElementsOfTwoDesigns() {
        Checker checker = pack(rule("a", "$a : VesselShell() VesselShell( id != $a.id )", "check.fail(\"pair\");"));
        assertThat(checker.checkAll(List.of(shells(1), shells(2), shells(1))))
                .extracting(SharedSessionTest::messages)
                .containsExactly(List.of(), List.of("pair"), List.of());
    }

    @Test
    void aKindThatComesLaterStillMeetsItsRules() {
        Checker checker = pack(rule("a", "Bar()", "check.fail(\"seen\");"));
        assertThat(messages(checker.check(shells(1)))).isEmpty();
        assertThat(
                        messages(
                                checker.check(
                                        Fixtures.document(
                                                "elements: [{id: p, kind: bar, material: A36, length: 1 m, section: {shape: round, diameter: 10 mm}}]"))))
                .containsExactly("seen");
    }

    @Test
    void aLargeDesignKeepsWhatEarlierStagesDerived() {
        DesignResult large = Fixtures.CHECKER.check(shells(2500));
        DesignResult small = Fixtures.CHECKER.check(shells(2));
        assertThat(large.verdict()).isEqualTo(Verdict.PASS);
        assertThat(large.elements().get(2499).values())
                .isEqualTo(small.elements().get(0).values());
        assertThat(large.findings()).hasSameSizeAs(small.findings());
    }

    @Test
    void aLargeDesignsRulesTakeTurnsWithThoseOfItsElements() {
        Checker checker = pack(rule("a", "VesselShell()", "check.require(\"share <= 0.0019\");")
                + rule("b", "VesselShell()", "check.derive(\"share = weight / total\");")
                + rule("c", "Design() accumulate( VesselShell(); n : sum(weight) )", "check.derive(\"total = n\");")
                + rule("d", "Part()", "check.sum(\"weight = 3\");"));

        assertThat(checker.check(shells(500)).elements())
                .extracting(element ->
                        Fixtures.finding(element.findings(), "acme/a").utilization())
                .hasSize(500)
                .allSatisfy(used -> assertThat(used).isCloseTo(0.002 / 0.0019, within(1e-12)));
    }

    @Test
    void aRunawayJoinRefusesItsDesignAlone() {
        Checker checker = pack(rule("a", "VesselShell() VesselShell() exists VesselShell()", "check.fail(\"x\");"));
        List<DesignResult> results = checker.checkAll(List.of(shells(1), shells(130), shells(1)));
        assertThat(results)
                .extracting(DesignResult::verdict)
                .containsExactly(Verdict.FAIL, Verdict.INVALID, Verdict.FAIL);
        assertThat(results.get(1).errors().get(0).message())
                .contains("more than 2,000,000 combinations", "`acme/a`", "split the design");
        assertThat(checker.check(shells(2)).verdict()).isEqualTo(Verdict.FAIL);
    }
}
