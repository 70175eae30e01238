package dev.proofload.rules.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fuzz;
import dev.proofload.check.Installation;
import dev.proofload.text.Limits;
import dev.proofload.text.Problem;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RuleFuzzTest {
    private static final List<String> PIECES = List.of(
            ("(~)~[~]~{~}~\"~'~\\~,~;~:~:=~\n~\r~/*~*/~//~@~@a(b)~$a~ not ~ exists ~ or ~ and ~ from ~eval(~forall(~"
                            + "accumulate(~ over ~rule ~query ~when ~then ~end ~import a;~if(~do[a]~!~-~?~.~<~ && a~"
                            + "Shell()~check.let(\"a\");~RuleTable ~CONDITION~ACTION~$param~$1~...~// rule values at A9999999999")
                    .split("~"));
    private static final String TABLE = """
            RuleSet,acme
            RuleTable acme/wall
            CONDITION,CONDITION,ACTION
            $s : VesselShell,,
            "designPressure > ""$param""\",vessel == '$1',"check.require(""$s.thickness >= $param"");"
            Pressure,Vessel,Least
            1 MPa,a,6 mm
            2 MPa,,8 mm
            """;

    @Provide
    Arbitrary<String> rules() {
        var problems = new ArrayList<Problem>();
        List<String> real = Installation.builtInRules().files().entrySet().stream()
                .filter(file -> file.getKey().matches("rules/(method|asme-viii-1)/.*\\.drl"))
                .flatMap(file -> read(file.getValue().text(), problems).stream())
                .map(RuleText::source)
                .toList();
        assertThat(problems).isEmpty();
        return Fuzz.mutated(Arbitraries.of(real), PIECES, 200);
    }

    private static List<RuleText> read(String text, List<Problem> problems) {
        return new DrlReader("rules/p/a.drl", "a.drl", text, line -> line, problems).read();
    }

    @Property(seed = Fuzz.SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
    void anyTextGivesRulesOrLocatedErrors(@ForAll("rules") String text) {
        var problems = new ArrayList<Problem>();
        assertSound(read(text, problems), problems);
    }

    @Provide
    Arbitrary<String> tables() {
        return Fuzz.mutated(Arbitraries.just(TABLE), PIECES, 200);
    }

    @Property(seed = Fuzz.SEED, tries = 300, edgeCases = EdgeCasesMode.NONE)
    void anyDecisionTableGivesRulesOrLocatedErrors(@ForAll("tables") String text) {
        var problems = new ArrayList<Problem>();
        var file = new RuleFiles.File("a.csv", text.getBytes(StandardCharsets.UTF_8));
        List<RuleText> rules = DecisionTables.read("rules/p/a.csv", file, problems);
        assertThat(rules.size() + problems.size()).isPositive();
        assertSound(rules, problems);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f(", "a[", "[", "(a)"})
    void backtrackingIsBounded(String opening) {
        String closing = opening.endsWith("(") ? ")" : opening.endsWith("[") ? "]" : "";
        assertThat(faults(opening.repeat(35) + "a" + closing.repeat(35))).contains("a.drl:2", "nested too deep");
        assertThat(faults("f(".repeat(8) + "a" + ")".repeat(8))).isEmpty();
    }

    @Test
    void nesting() {
        String atLimit = "(".repeat(Limits.RULE_NESTING - 1) + "a" + ")".repeat(Limits.RULE_NESTING - 1);
        assertThat(faults(atLimit)).isEmpty();
        assertThat(faults("(" + atLimit + ")")).contains("nested more than 40");
    }

    private static String faults(String constraint) {
        var problems = new ArrayList<Problem>();
        read("rule \"p/a\" when\nShell(" + constraint + ") then end", problems);
        return problems.stream().map(Problem::toString).collect(Collectors.joining());
    }

    private static void assertSound(List<RuleText> rules, List<Problem> problems) {
        assertThat(problems)
                .allMatch(problem ->
                        problem.location() != null && !problem.message().contains(": null"));
        if (problems.isEmpty()) {
            assertThat(rules).allSatisfy(rule -> {
                assertThat(rule.name()).isNotNull();
                assertThat(rule.line()).isPositive();
                assertThat(rule.patterns()).allMatch(pattern -> pattern.type() != null);
            });
        }
    }
}
