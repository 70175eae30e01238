package dev.proofload.design;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Verdict;
import dev.proofload.text.Problem;
import dev.proofload.units.UnitSystem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignInputTest {
    private static List<String> errors(String yaml) {
        DesignResult result = Fixtures.check(yaml);
        assertThat(result.verdict()).isEqualTo(Verdict.INVALID);
        return result.errors().stream().map(Problem::toString).toList();
    }

    @Test
    void allErrorsComeAtOnceWithLineFieldAndRemedy() {
        assertThat(errors("""
                standards: [asme-viii-1@1999, asme-8]
                materials:
                  unused: {base: SA-516-71}
                elements:
                  - id: shell
                    kind: vessel-shell
                    material: {allowableStress: 20}
                    insideDiameter: 48 in
                    thickness: 1/2 in
                    thickness: 1 in
                    corosionAllowance: 1/8 in
                    staticHead:
                  - {id: shell, kind: vesel-shell}
                """))
                .satisfiesExactlyInAnyOrder(
                        error -> assertThat(error)
                                .isEqualTo("design.yaml:1: standards: asme-viii-1 has no edition `1999`; use `2021`"),
                        error -> assertThat(error).startsWith("design.yaml:1: standards: unknown pack `asme-8`"),
                        error -> assertThat(error)
                                .isEqualTo(
                                        "design.yaml:3: materials.unused.base: unknown material `SA-516-71`; did you mean `SA-516-70`?"),
                        error -> assertThat(error)
                                .startsWith("design.yaml:5: elements.1.designPressure: `designPressure` is missing"),
                        error -> assertThat(error)
                                .startsWith("design.yaml:7: elements.1.material.allowableStress: `20` needs a unit"),
                        error -> assertThat(error)
                                .startsWith("design.yaml:10: thickness: `thickness` is already given on line 9"),
                        error -> assertThat(error)
                                .startsWith("design.yaml:11: elements.1.corosionAllowance: ")
                                .endsWith("did you mean `corrosionAllowance`?"),
                        error -> assertThat(error)
                                .startsWith("design.yaml:12: elements.1.staticHead: `staticHead` is empty"),
                        error -> assertThat(error)
                                .startsWith("design.yaml:13: elements.2.id: `shell` is already used on line 5"),
                        error -> assertThat(error)
                                .startsWith("design.yaml:13: elements.2.kind: ")
                                .endsWith("did you mean `vessel-shell`?"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            loadCases: []                                   | at least one load case
            loadCases: [{name: a}, {name: a}]               | `a` is already used
            loadCases: [{designPressure: 1 bar}]            | `name` is missing
            loadCases: [{name: a, kind: pipe}]              | cannot change `kind`
            loadCases: [{name: a, designPresure: 1 bar}]    | elements.1.loadCases.1.designPresure
            loadCases: [{name: a, material: nothing}]       | unknown material
            """)
    void loadCasesAreChecked(String loadCases, String cause) {
        assertThat(errors("elements: [{id: a, " + Fixtures.SHELL + ", " + loadCases + "}]"))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void aLoadCaseMergesBlocksAndReplacesLists() {
        ElementResult beam = Fixtures.check("""
                elements:
                  - {id: a, kind: beam, material: S355, length: 2 m, section: {shape: rectangle, width: 60 mm, depth: 50 mm},
                     supports: [{position: 0}, {position: 2 m}], loads: [{position: 1 m, force: 9 kN}],
                     loadCases: [{name: deep, section: {depth: 100 mm}, loads: [{position: 1 m, force: 2 kN}]}]}
                """).elements().get(0);
        // PL/4 = 1 kN*m, over 60 * 100^2 / 6 = 1e5 mm^3
        assertThat(beam.values().get("maxBendingStress").format(UnitSystem.SI)).isEqualTo("10 MPa");
    }

    @Test
    void materialsThatBuildOnEachOtherInACircleAreRefused() {
        assertThat(
                        errors(
                                "materials: {a: {base: b}, b: {base: a}}\nelements: [{id: a, kind: stress-point, material: a, stressX: 1 MPa}]"))
                .singleElement()
                .asString()
                .contains("run in a circle");
    }

    @Test
    void aLocalMaterialOutranksTheLibraryAndMayBuildOnItsNamesake() {
        ElementResult point = Fixtures.check("""
                materials: {S355: {base: s 355, yieldStrength: 300 MPa}}
                elements: [{id: a, kind: stress-point, material: S355, stressX: 100 MPa}]
                """).elements().get(0);
        assertThat(point.values().get("safetyFactor").format(UnitSystem.SI)).isEqualTo("3");
        assertThat(point.defaults()).containsKey("designFactor").doesNotContainKey("material.poissonRatio");
    }

    @Test
    void anAssumedPoissonRatioIsListedUnderItsPart() {
        ElementResult contact = Fixtures.check(
                        "elements: [{id: a, kind: contact, geometry: spheres, diameter: 1 m, force: 1 N, material: S355, matingMaterial: {elasticModulus: 70 GPa}}]")
                .elements()
                .get(0);
        assertThat(contact.defaults())
                .containsKey("matingMaterial.poissonRatio")
                .doesNotContainKey("material.poissonRatio");
        assertThat(Fixtures.finding(contact.findings(), "machine-design/yield")
                        .message()
                        .in(UnitSystem.SI))
                .contains("`matingMaterial.yieldStrength`");
    }

    @Test
    void theDigestIgnoresLayoutButNotValues() {
        String digest = Fixtures.check("{design: x, elements: [{id: a, " + Fixtures.SHELL + "}]}")
                .inputDigest();
        assertThat(Fixtures.check("elements:\n  - {" + Fixtures.SHELL + ", id: a} # note\ndesign: x")
                        .inputDigest())
                .isEqualTo(digest);
        assertThat(Fixtures.check("{design: x, elements: [{id: a, " + Fixtures.SHELL.replace("48", "49") + "}]}")
                        .inputDigest())
                .isNotEqualTo(digest);
    }

    @Test
    void aliasesCannotBlowUpASmallFile() {
        var yaml = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n");
        for (int i = 1; i < 10; i++) {
            yaml.append("a")
                    .append(i)
                    .append(": &a")
                    .append(i)
                    .append(" [")
                    .append(("*a" + (i - 1) + ", ").repeat(10))
                    .append("]\n");
        }
        assertThat(errors(yaml.toString())).singleElement().asString().contains("aliases add more than");
        assertThat(errors("a: &a [*a]")).singleElement().asString().contains("stands inside its own");
    }
}
