package dev.proofload.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.proofload.Fixtures;
import dev.proofload.check.Checker;
import dev.proofload.check.Installation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.result.Verdict;
import dev.proofload.rules.source.RuleCache;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.text.ProblemException;
import dev.proofload.units.UnitSystem;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a standards engineer writes, and what comes of it. */
class RuleLanguageTest {
    private static final String SHELL = "elements: [{id: a, " + Fixtures.SHELL + "}]";

    /** A rule set of one pack alone loads quickly, but its shells need the tables that their fields name. */
    static Checker pack(String drl) {
        var files = new TreeMap<>(Installation.builtInRules().files());
        files.keySet().removeIf(path -> path.startsWith("rules/") && !path.equals("rules/method/pack.yaml"));
        files.put("rules/acme/pack.yaml", file("pack.yaml", "title: Test\nuse: default"));
        files.put("rules/acme/a.drl", file("a.drl", drl));
        return Checker.of(new RuleFiles(files), RuleCache.NONE);
    }

    private static RuleFiles.File file(String name, String text) {
        return new RuleFiles.File(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Its pattern is on line 4 and its consequence on line 6. */
    static String rule(String name, String when, String then) {
        return "rule \"acme/" + name + "\"\n@clause(\"1\") @title(\"T\")\nwhen\n" + when + "\nthen\n" + then
                + "\nend\n";
    }

    private static Finding only(String drl, String design) {
        return Fixtures.finding(
                pack(drl).check(Fixtures.document(design)).allFindings().toList(), "acme/a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            VesselShell( t : thicknes )                 | check.require("t <= t");                 | 4 | did you mean `thickness`?
            VesselShel()                                | check.fail("x");                         | 4 | did you mean `VesselShell`?
            VesselShell( shape == "cylindre" )          | check.fail("x");                         | 4 | did you mean `cylinder`?
            VesselShell( thickness > 5/16 )             | check.fail("x");                         | 4 | cannot compare
            VesselShell( thickness > 5 mm )             | check.fail("x");                         | 4 | stands in quotes
            VesselShell()                               | check.require("pressure <= thickness");  | 6 | (a stress or pressure) and `thickness` (a length)
            VesselShell()                               | check.requre("true");                    | 6 | did you mean `require`?
            VesselShell()                               | check.fail("{nothing}");                 | 6 | `nothing` is not a field
            VesselShell()                               | check.derive("pressure = 1 bar");        | 6 | already belongs to VesselShell
            VesselShell()                               | check.derive("x = x + 1");               | 6 | depends on itself
            VesselShell()                               | check.let("x = 1");                      | 1 | neither checks nor derives
            java.io.File()                              | check.fail("x");                         | 4 | not one of Proofload's facts
            VesselShell() eval( true )                  | check.fail("x");                         | 4 | `eval` is not allowed
            VesselShell() or Pipe()                     | check.fail("x");                         | 4 | `or` is not allowed
            $s : VesselShell() Pipe() from $s.pipes     | check.fail("x");                         | 4 | `from` is not allowed
            VesselShell() forall( Pipe() )              | check.fail("x");                         | 4 | `forall` is not allowed
            VesselShell( getClass().getName() == "x" )  | check.fail("x");                         | 4 | cannot read
            VesselShell( this.class != null )           | check.fail("x");                         | 4 | is not a field
            VesselShell( id == new String("a") )        | check.fail("x");                         | 4 | `new` is not a field
            VesselShell()                               | System.out.println("x");                 | 6 | is not allowed
            VesselShell()                               | while (true) { }                         | 6 | is not allowed
            VesselShell()                               | insert(new Object());                    | 6 | is not allowed
            $s : VesselShell()                          | check.fail("x" + $s.toString());         | 6 | is not allowed
            """)
    void aFaultIsRefusedWithFileAndLine(String when, String then, int line, String cause) {
        assertThatThrownBy(() -> pack(rule("a", when, then)))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("a.drl:" + line + ": ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import java.io.File;",
                "global java.util.List seen;",
                "function void f() { }",
                "declare X end",
                "dialect \"mvel\"",
                "query \"q\" VesselShell() end"
            })
    void nothingButRulesStandsInAFile(String text) {
        assertThatThrownBy(() -> pack(text + "\n" + rule("a", "VesselShell()", "check.fail(\"x\");")))
                .hasMessageContaining("a.drl:1: ")
                .hasMessageContaining("not allowed");
    }

    @Test
    void headingsAreChecked() {
        String rule = rule("a", "VesselShell()", "check.fail(\"x\");");
        assertThatThrownBy(() -> pack(rule + rule))
                .hasMessageContaining("a.drl:8: the name `acme/a` is already taken at a.drl:1");
        assertThatThrownBy(() -> pack(rule.replace("@clause(\"1\")", ""))).hasMessageContaining("has no clause");
        assertThatThrownBy(() -> pack(rule.replace("acme/", "method/")))
                .hasMessageContaining("is named \"acme/some-name\"");
        assertThatThrownBy(() -> pack(rule.replace("when", "salience 5 when")))
                .hasMessageContaining("`salience` is not allowed");
        assertThatThrownBy(() -> pack(rule.replace("when", "@edition(\"1\") when")))
                .hasMessageContaining("no edition `1`");
    }

    @Test
    void aDecisionTableMeetsTheSameAllowListAndNamesItsRow() {
        String table = """
                RuleSet,acme
                RuleTable acme/t
                CONDITION,ACTION,METADATA,METADATA
                VesselShell,,,
                "shape == ""$param\"\"",$param;,"clause(""$param"")","title(""$param"")"
                Shape,Action,Clause,Title
                sphere,System.exit(1),1,T
                """;
        assertThatThrownBy(() -> Fixtures.checkerWith("rules/method/t.drl.csv", table))
                .hasMessageContaining("t.drl.csv:7: ")
                .hasMessageContaining("is not allowed");
    }

    @Test
    void aFileThatWouldNotBeReadIsRefused() {
        assertThatThrownBy(() -> Fixtures.checkerWith("rules/method/limits.csv", "a"))
                .hasMessageContaining("would not be read");
        assertThatThrownBy(() -> Fixtures.checkerWith("rules/other/a.drl", ""))
                .hasMessageContaining("has no pack.yaml");
        assertThatThrownBy(() -> Fixtures.checkerWith("standards/x/t.csv", "a,b\nx,1\ny,2\nz,O.5"))
                .hasMessageContaining("t.csv:4: b: `O.5`");
    }

    @Test
    void changingTheFactorOfUg27MovesTheResultAndTheWorking() {
        String path = "rules/asme-viii-1/shells.drl";
        Checker edited = Fixtures.checkerWith(
                path, Installation.builtInRules().files().get(path).text().replace("S*E - 0.6*P", "S*E - 8*P"));
        Finding finding = Fixtures.finding(
                edited.check(Fixtures.document(SHELL)).elements().get(0).findings(), "asme-viii-1/ug-27c1");
        // 250 * 24 / (17000 - 2000) = 0.4 in, over 0.5 in
        assertThat(finding.utilization()).isCloseTo(0.8, within(1e-12));
        assertThat(finding.working().get().stream().map(step -> step.chain(UnitSystem.US)))
                .contains(List.of(
                        "t_req",
                        "P * R / (S * E - 8 * P)",
                        "250 psi * 24 in / (20000 psi * 0.85 - 8 * 250 psi)",
                        "0.4 in"));
        assertThat(edited.digest()).isNotEqualTo(Fixtures.CHECKER.digest());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            VesselShell()                                      | check.require("testPressure >= pressure");
            VesselShell( testPressure > 0 )                    | check.pass("x");
            VesselShell( !(testPressure > 0) )                 | check.warn("x");
            VesselShell() not VesselShell( testPressure > 0 )  | check.pass("x");
            VesselShell() exists VesselShell( testPressure > 0 ) | check.fail("x");
            VesselShell() accumulate( VesselShell(); s : sum(testPressure) ) | check.require("s >= 0");
            VesselShell( doubled > 0 )                         | check.pass("x");
            """)
    void aMissingInputIsIncompleteAndNamed(String when, String then) {
        Finding finding = only(
                rule("a", when, then) + rule("b", "VesselShell()", "check.derive(\"doubled = 2 * testPressure\");"),
                SHELL);
        assertThat(finding.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(finding.message().in(UnitSystem.SI)).contains("`testPressure`");
    }

    @Test
    void rulesChainWhateverTheirOrderInTheFile() {
        String drl = rule("a", "VesselShell( second > \"1 in\" )", "check.require(\"second <= 3 in\");")
                + rule("b", "VesselShell( first > \"0.6 in\" )", "check.derive(\"second = 2 * first\");")
                + rule("c", "VesselShell()", "check.derive(\"first = 1.5 * thickness\");");
        assertThat(only(drl, SHELL).utilization()).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aCollectionIsNotJudgedAgainAfterItsFactsMoveOn() {
        String drl = rule("a", "Design() not VesselShell()", "check.fail(\"x\");")
                + rule("b", "VesselShell()", "check.derive(\"first = 1\");")
                + rule("c", "VesselShell( first > 0 )", "check.require(\"first <= 1\");");
        assertThat(pack(drl).check(Fixtures.document(SHELL)).verdict()).isEqualTo(Verdict.PASS);
    }

    @Test
    void rulesThatDisagreeOnAValueLeaveItUnknown() {
        String drl = rule("a", "VesselShell()", "check.require(\"x <= 5\");")
                + rule("b", "VesselShell()", "check.derive(\"x = 1\");")
                + rule("c", "VesselShell()", "check.derive(\"x = 2\");");
        assertThat(only(drl, SHELL).message().in(UnitSystem.SI)).contains("acme/b and acme/c disagree");
    }

    @ParameterizedTest
    @CsvSource({
        "0 mm <= 0 mm, FAIL",
        "-2 mm <= -1 mm, FAIL",
        "thickness <= thickness / 0, INCOMPLETE",
        "sqrt(-1) <= 1, INCOMPLETE",
        "12.7 mm <= thickness, PASS"
    })
    void onlyAFinitePositiveCapacityPasses(String requirement, Status status) {
        assertThat(only(rule("a", "VesselShell()", "check.require(\"" + requirement + "\");"), SHELL)
                        .status())
                .isEqualTo(status);
    }

    @Test
    void adviceAloneEarnsNoPass() {
        DesignResult result = pack(rule("a", "VesselShell()", "check.recommend(\"thickness <= 1 m\");"))
                .check(Fixtures.document(SHELL));
        assertThat(result.verdict()).isEqualTo(Verdict.INCOMPLETE);
    }
}
