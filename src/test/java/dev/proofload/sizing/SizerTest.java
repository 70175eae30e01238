package dev.proofload.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.proofload.Fixtures;
import dev.proofload.check.Checker;
import dev.proofload.result.Verdict;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SizerTest {
    private static final String POINT = "kind: stress-point, material: {yieldStrength: 300 MPa}, designFactor: 2";

    private static String design(String fields) {
        return "{elements: [{id: part, " + fields + "}]}";
    }

    private static Sizing size(Checker checker, String design, String field, UnitSystem units) {
        return new Sizer(checker, new Question(null, "part", field, null, units))
                .size(List.of(Fixtures.document(design)));
    }

    private static Sizing size(String fields, String field) {
        return size(Fixtures.CHECKER, design(fields), field, UnitSystem.SI);
    }

    private static double limit(Sizing sizing) {
        return Objects.requireNonNull(sizing.limit())
                .value()
                .in(sizing.question().units());
    }

    private static List<Double> ends(Sizing sizing) {
        return sizing.ranges().stream()
                .flatMap(span -> List.of(span.from(), span.to()).stream())
                .filter(end -> !end.open())
                .map(end -> end.value().in(UnitSystem.SI))
                .toList();
    }

    private static Checker withRule(String when, String then) {
        return Fixtures.checkerWith(
                "rules/works/pack.yaml",
                "{title: Works standard, use: default}",
                "rules/works/own.drl",
                "rule \"works/own\"\n @clause(\"1\")\n @title(\"Own\")\nwhen\n" + when + "\nthen\n" + then + "\nend\n");
    }

    @Test
    void aSizeIsRoundedUpAndARatingDown() {
        // t = 250 * 24 / (17000 - 150) = 0.356083 in = 9.04451 mm; P = 17000 * 0.5 / 24.3 = 349.794 psi.
        assertThat(limit(size(Fixtures.SHELL, "thickness"))).isEqualTo(9.045);
        assertThat(limit(size(Fixtures.CHECKER, design(Fixtures.SHELL), "designPressure", UnitSystem.US)))
                .isEqualTo(349.7);
    }

    @Test
    void anyShellGetsTheThicknessOfItsFormula() {
        var random = new Random(27);
        for (int i = 0; i < 10; i++) {
            int pressure = 100 + random.nextInt(900);
            double inches = pressure * 24 / (17000 - 0.6 * pressure);
            double found = limit(size(Fixtures.SHELL.replace("250 psi", pressure + " psi"), "thickness"));
            assertThat(found).isBetween(inches * 25.4, inches * 25.4 * 1.001);
        }
    }

    @Test
    void theWorstLoadCaseGovernsThoughItOverridesTheField() {
        // 20 bar = 290.075 psi: t = 290.075 * 24 / (17000 - 174.045) = 0.413754 in = 10.5094 mm.
        Sizing sizing = size(
                Fixtures.SHELL + ", loadCases: [{name: a}, {name: upset, designPressure: 20 bar, thickness: 1 in}]",
                "thickness");
        assertThat(limit(sizing)).isEqualTo(10.51);
        assertThat(sizing.limit().obstacle().loadCase()).isEqualTo("upset");
        assertThat(sizing.notes()).singleElement().asString().contains("--load-case");
    }

    @Test
    void aFieldThatIsMissingCanBeSized() {
        Sizing sizing = size(Fixtures.SHELL.replace("thickness: 1/2 in, ", ""), "thickness");
        assertThat(limit(sizing)).isEqualTo(9.045);
        assertThat(sizing.asGiven()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void aSignedLoadIsRatedInItsOwnSense() {
        // Von Mises with 100 MPa along y: x^2 - 100 x + 100^2 = 150^2, so x = 50 +- 122.474.
        Sizing sizing = size(POINT + ", stressY: 100 MPa, stressX: -10 MPa", "stressX");
        assertThat(ends(sizing)).containsExactly(-72.47, 172.4);
        assertThat(limit(sizing)).isEqualTo(-72.47);
    }

    @Test
    void aReversedLoadCaseStaysReversed() {
        String cases = ", loadCases: [{name: push, stressX: 20 MPa}, {name: pull, stressX: -10 MPa}]";
        assertThat(limit(size(POINT + ", stressY: 100 MPa" + cases, "stressX"))).isEqualTo(72.47);
    }

    @Test
    void aNarrowRangeIsFoundInADipOfOneRule() {
        // With -90 GPa along y and z, the von Mises stress is |x + 90000|.
        Sizing sizing = size(POINT + ", stressY: -90000 MPa, stressZ: -90000 MPa, stressX: 700 MPa", "stressX");
        assertThat(ends(sizing)).containsExactly(-90150.0, -89850.0);
    }

    @Test
    void aNarrowRangeIsFoundBetweenTwoRules() {
        Checker checker = withRule("VesselShell( t : thickness )", "check.require(\"t <= 9.05 mm\");");
        Sizing sizing = size(checker, design(Fixtures.SHELL), "thickness", UnitSystem.SI);
        assertThat(ends(sizing)).containsExactly(9.045, 9.05);
        assertThat(sizing.limit().obstacle().finding().rule()).isEqualTo("works/own");
    }

    @Test
    void aBandThatFailsSplitsTheRange() {
        Checker checker = withRule("VesselShell( t : thickness )", "check.require(\"0.1 mm <= abs(t - 20 mm)\");");
        assertThat(ends(size(checker, design(Fixtures.SHELL), "thickness", UnitSystem.SI)))
                .startsWith(9.045, 19.9, 20.1);
    }

    @Test
    void aPropertyOfAMaterialCanBeVaried() {
        assertThat(limit(size(POINT + ", stressX: 70 MPa", "material.yieldStrength")))
                .isCloseTo(140, within(1e-9));
    }

    @Test
    void anotherElementsFailureIsToldButHidesNothing() {
        String design = "{elements: [{id: part, " + Fixtures.SHELL + "}, {id: lug, " + POINT + ", stressX: 1 GPa}]}";
        Sizing sizing = size(Fixtures.CHECKER, design, "thickness", UnitSystem.SI);
        assertThat(limit(sizing)).isEqualTo(9.045);
        assertThat(sizing.standing()).extracting(Obstacle::element).containsOnly("lug");
    }

    @Test
    void aColumnIsSizedThroughItsSection() {
        // Shigley, 9th ed., Example 4-17, prints 37.48 mm; unrounded, (64 * 88000 * 1500^2 / (pi^3 * 207000))^0.25 =
        // 37.485.
        String column = "kind: column, material: {elasticModulus: 207 GPa, yieldStrength: 500 MPa}, length: 1.5 m, "
                + "section: {shape: round, diameter: 40 mm}, endCondition: pinned-pinned, load: 22 kN, designFactor: 4";
        assertThat(limit(size(column, "section.diameter"))).isEqualTo(37.49);
    }

    @Test
    void aLoadOfAListIsRatedInEachLoadCaseThatHasIt() {
        // At the root, 125 MPa on a modulus of 20 * 60^2 / 6 = 12,000 mm^3 carries 1500 N*m, of which 300 are taken.
        String beam = "kind: beam, material: {elasticModulus: 200 GPa, yieldStrength: 250 MPa}, designFactor: 2, "
                + "length: 1 m, section: {shape: rectangle, width: 20 mm, depth: 60 mm}, "
                + "supports: [{position: 0, type: fixed}], loadCases: [{name: one, loads: [{position: 1 m, force: 1 kN}]}, "
                + "{name: two, loads: [{position: 1 m, force: 300 N}, {position: 0.7 m, force: 100 N}]}]";
        assertThat(limit(size(beam, "loads.2.force"))).isEqualTo(1714);
    }

    @Test
    void aSpringPassesOnlyBetweenClosingUpAndTakingASet() {
        // Nine coils of 4 mm close at 36 mm, and the rate is 77,200 * 4^4 / (8 * 28^3 * 7) = 16.0766 N/mm: 60.881 mm.
        String spring = "kind: compression-spring, wire: chrome-silicon, material: {shearModulus: 77.2 GPa}, "
                + "wireDiameter: 4 mm, insideDiameter: 24 mm, ends: squared-ground, totalCoils: 9, freeLength: 200 mm, load: 400 N";
        Sizing sizing = size(spring, "freeLength");
        assertThat(ends(sizing)).hasSize(2).startsWith(60.89);
        assertThat(sizing.limit().obstacle().finding().rule()).isEqualTo("spring-design/solid-safe");
    }

    @Test
    void aWeldIsSizedByTheAlternativeToItsLeg() {
        // 0.3 * 70 ksi on 2 * 10 in of weld must carry 100 kip: a throat of 0.238095 in.
        String weld =
                "{standards: [aisc-360], elements: [{id: part, kind: weld, pattern: parallel-vertical, width: 4 in, depth: 10 in, "
                        + "legSize: 1/2 in, electrode: E70, material: A36, thickness: 1 in, shearY: 100 kip}]}";
        assertThat(limit(size(Fixtures.CHECKER, weld, "throat", UnitSystem.US))).isEqualTo(0.2381);
    }

    @Test
    void aCountStaysWhole() {
        Checker checker = withRule("BoltedJoint( n : boltCount )", "check.require(\"13.2 <= n\");");
        String joint = "kind: bolted-joint, thread: 3/8-16 UNC, grade: sae-5, jointConstant: 0.25, boltCount: 12, "
                + "boltCircleDiameter: 8 in, bendingMoment: 12000 lbf*in";
        assertThat(limit(size(checker, design(joint), "boltCount", UnitSystem.SI)))
                .isEqualTo(14);
    }

    private static Fixtures.Run run(String fields, String... options) {
        var arguments = new ArrayList<>(List.of("size", "-", "--element", "part"));
        arguments.addAll(List.of(options));
        return Fixtures.runWithInput(design(fields), arguments.toArray(String[]::new));
    }

    @Test
    void theCommandPrintsTheLimitAndItsRule() {
        Fixtures.Run run = run(Fixtures.SHELL, "--vary", "thickness", "--format", "json");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "\"element\":\"part\",\"field\":\"thickness\"",
                        "\"limit\":{\"value\":9.045,\"unit\":\"mm\"}",
                        "\"governingRule\":\"asme-viii-1/ug-27c1\"");
    }

    @Test
    void theCommandSaysWhenNothingPassesOrNothingLimits() {
        Fixtures.Run nothing = run(POINT + ", shearXY: 200 MPa", "--vary", "stressX");
        assertThat(nothing.status()).isEqualTo(1);
        assertThat(nothing.out()).contains("No value of stressX passes.", "Nearest to passing is 0 MPa");
        Fixtures.Run free = run(POINT + ", stressX: 70 MPa", "--vary", "material.density");
        assertThat(free.status()).isZero();
        assertThat(free.out()).contains("No rule limits material.density.");
    }

    @Test
    void theCommandRefusesWhatItCannotVary() {
        assertThat(run(Fixtures.SHELL, "--vary", "thicknes").err()).contains("did you mean `thickness`?");
        assertThat(run(Fixtures.SHELL, "--vary", "shape").err()).contains("is not a number");
        assertThat(run(Fixtures.SHELL, "--vary", "thickness", "--load-case", "hot")
                        .err())
                .contains("no load case `hot`");
        Fixtures.Run misspelt = run(Fixtures.SHELL + ", corosionAllowance: 1 mm", "--vary", "thickness");
        assertThat(misspelt.status()).isEqualTo(2);
        assertThat(misspelt.err()).contains("did you mean `corrosionAllowance`?");
    }
}
