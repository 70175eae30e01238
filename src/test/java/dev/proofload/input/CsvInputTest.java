package dev.proofload.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.proofload.Fixtures;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Verdict;
import dev.proofload.text.Problem;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The forms in which people save a table, and the cells that must not be guessed at. */
class CsvInputTest {
    private static final String CLEAN = """
            id,kind,material.allowableStress [MPa],insideDiameter [mm],thickness [mm],jointEfficiency,designPressure [bar],temperature [°C]
            Gefäß,vessel-shell,138,1200,12.5,0.85,15,20
            """;
    private static final String YAML = """
            elements:
              - {id: Gefäß, kind: vessel-shell, material: {allowableStress: 138 MPa}, insideDiameter: 1200 mm,
                 thickness: 12.5 mm, jointEfficiency: 0.85, designPressure: 15 bar, temperature: 20 °C}
            """;

    /** UG-27(c)(1): 1.5 * 600 / (138 * 0.85 - 0.6 * 1.5) mm, of 12.5 mm. */
    private static final double UTILIZATION = 900 / 116.4 / 12.5;

    private static void assertIsTheShell(Reading reading) {
        assertThat(reading.errors()).isEmpty();
        ElementResult shell = reading.result().elements().get(0);
        assertThat(shell.id()).isEqualTo("Gefäß");
        assertThat(Fixtures.finding(shell.findings(), "asme-viii-1/ug-27c1").utilization())
                .isCloseTo(UTILIZATION, within(1e-9));
    }

    @Test
    void aRowIsTheSameDesignAsItsYaml() {
        assertThat(Reading.csv(CLEAN).result().inputDigest())
                .isEqualTo(Fixtures.check(YAML).inputDigest());
    }

    static Stream<String> savedForms() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';'),
                "sep=;\n" + CLEAN.replace(',', ';').replace("12.5", "12,5").replace("0.85", "0,85"),
                CLEAN.replace("12.5", "\"12,5\""),
                "Vessels, plant 7\n\nChecked;by\n" + CLEAN + ",,,,\n\n",
                CLEAN.replaceAll("(?m)^(.+)$", ",$1,,"),
                CLEAN.replace(",", " , ").replace("12.5", "\"12.5\""),
                CLEAN.replace("0.85", "85%"),
                CLEAN.replace("jointEfficiency", "JOINT_EFFICIENCY (%)").replace("0.85", "85"),
                CLEAN.replace("insideDiameter [mm]", "\"Inside Diameter\n(mm)\"")
                        .replace("id,kind", "ID,Kind"),
                CLEAN.replace("material.allowableStress [MPa]", "Material Allowable Stress (N/mm²)"),
                CLEAN.replace("1200", "1\u00a0200\u00a0").replace("thickness [", "thickness\u00a0["),
                CLEAN.replace("1200", "\"1,200\""),
                CLEAN.replace("1200", "1.2 m"),
                CLEAN.replaceAll(" \\[.*?]", "").replace("temperature\n", "temperature\n,,MPa,[mm],(mm),-,bar,°C\n"),
                CLEAN.replace("1200", "1.200E+03"),
                CLEAN.replace("Gefäß", "\"=\"\"Gefäß\"\"\""));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everySavedFormReadsAlikeByNameOrByGuess(String text) {
        assertIsTheShell(Reading.csv(text));
        assertIsTheShell(Reading.of(text.getBytes(StandardCharsets.UTF_8), null));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false", "windows-1252,false"
    })
    void everyEncodingReadsAlike(String charset, boolean marked) {
        for (String text : List.of(CLEAN, YAML)) {
            assertIsTheShell(Reading.of(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(charset)), null));
        }
    }

    @Test
    void otherCodePagesAndMixedEncodingsAreRefusedAndNotGarbled() {
        byte[] cyrillic = CLEAN.replace("Gefäß", "Корпус").getBytes(Charset.forName("windows-1251"));
        byte[] mixed = (CLEAN + "?").getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 1] = (byte) 0xE4;
        assertThat(Reading.of(cyrillic, null).errors()).contains("save it as UTF-8");
        assertThat(Reading.of(mixed, null).errors()).contains("save it as UTF-8");
    }

    @Test
    void yamlMayBeLaidOutWithNoBreakSpaces() {
        String pasted = YAML.replace("  - ", "\u00a0\u00a0-\u00a0") + "title:\u00a0Tank\u00a01\n";
        Reading reading = Reading.of(pasted.getBytes(StandardCharsets.UTF_8), InputFormat.YAML);
        assertIsTheShell(reading);
        assertThat(reading.text("title")).isEqualTo("Tank\u00a01");
    }

    @Test
    void aNumberedChoiceMayBeExportedWithAPoint() {
        String typeOne =
                CLEAN.replace("jointEfficiency", "jointType,radiography").replace("0.85", "1.0,spot");
        assertIsTheShell(Reading.csv(typeOne));
    }

    @Test
    void windows1252MayShowOnlyLateInALargeFile() {
        String text = "# padding\n".repeat(150_000) + "title: ÄÖÜäöüß\n" + YAML;
        assertIsTheShell(Reading.of(text.getBytes(Charset.forName("windows-1252")), InputFormat.YAML));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,250    | 0,5 | 1.250 MPa
            1,250    | 0.5 | 1250 MPa
            1.250    | 0.5 | 1.250 MPa
            1.250    | 0,5 | 1250 MPa
            -1,250 Pa | 0,5 | -1.250 Pa
            """)
    void otherNumbersSettleTheDecimalMark(String doubtful, String witness, String meant) {
        assertThat(stresses(doubtful, witness).text("elements.1.stressX")).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,250      | 5   | could mean 1250 or 1.25
            1.250      | 5   | could mean 1250 or 1.25
            1.250 ksi  | 0,5 | decimal comma in E3
            2-Jan      | 5   | holds the date
            01. Feb    | 5   | holds the date
            1/2/2026   | 5   | holds the date
            2026-01-02 | 5   | holds the date
            '#REF!'    | 5   | spreadsheet error `#REF!`
            '#DIV/0!'  | 5   | spreadsheet error
            n/a        | 5   | does not start with a number
            """)
    void aDoubtfulCellIsRefusedByName(String doubtful, String witness, String cause) {
        assertThat(stresses(doubtful, witness).errors()).contains("parts:2 (E2)", cause);
    }

    /** The revision looks like a number with a decimal point, and must settle nothing. */
    private static Reading stresses(String first, String second) {
        return Reading.csv("revision;id;kind;material;stressX [MPa]\n1.1;a;stress-point;SA-516-70;" + first
                + "\n1.1;b;stress-point;SA-516-70;" + second);
    }

    @Test
    void bothMarksInOneFileSettleNothing() {
        assertThat(stresses("1,250", "0,5\n;c;stress-point;SA-516-70;0.5").errors())
                .contains("(E2)", "decimal comma in E3 and a decimal point in E4");
    }

    @Test
    void aMisspeltColumnIsNeverIgnored() {
        assertThat(Reading.csv(CLEAN.replace("temperature [°C]", "corosionAllowance [mm]"))
                        .errors())
                .contains("(H2)", "did you mean `corrosionAllowance`?");
    }

    @Test
    void aRefusedCellIsNotAlsoCalledMissing() {
        assertThat(Reading.csv(CLEAN.replace("12.5", "2-Jan")).result().errors())
                .extracting(Problem::code)
                .containsExactly("invalid-value");
    }

    @Test
    void aFactorInAHeadingDoesNotJoinTheNumber() {
        assertThat(Reading.csv(CLEAN.replace("[bar]", "[100 kPa]")).errors()).contains("(G2)", "heading");
    }

    @Test
    void twoColumnsForOneFieldMayNotBothBeFilled() {
        assertThat(Reading.csv(CLEAN.replace("temperature [°C]", "Thickness (in)"))
                        .errors())
                .contains("(H2)", "already given in E2");
    }

    @Test
    void cellsThatHaveSlippedAreRefused() {
        assertThat(Reading.csv(CLEAN.replace(",15,20", ",15,5,")).errors()).contains("9 cells under a header of 8");
        assertThat(Reading.csv(CLEAN.replace("temperature [°C]", "")).errors()).contains("(H2)", "without a heading");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\""})
    void aStrayQuotationMarkCannotHideRows(String closing) {
        Reading reading = Reading.csv("id,kind,material,stressX,metadata.note\na,stress-point,SA-516-70,1 MPa,\"fine\n"
                + "b,stress-point,SA-516-70,900 MPa,bad" + closing + "\n");
        assertThat(reading.errors()).contains("parts:2", "quotation mark");
    }

    @Test
    void anElementAboveTheHeaderIsNotATitle() {
        assertThat(Reading.csv("a,stress-point,SA-516-70,900 MPa\n" + CLEAN).errors())
                .contains("parts:1", "seems to be an element");
    }

    @Test
    void aFileWithoutHeaderOrRowsIsInvalid() {
        assertThat(Reading.csv(CLEAN.replace("kind", "type")).errors()).contains("`id` and `kind`");
        assertThat(Reading.csv("").errors()).contains("`id` and `kind`");
        assertThat(Reading.csv("id,kind\n").errors()).contains("no design");
    }

    @Test
    void noticesGoToStandardError() {
        Fixtures.Run run = Fixtures.runWithInput("Plant 7\n" + CLEAN, "check", "-", "--format", "json");
        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("taken as a title");
        assertThat(run.out()).doesNotContain("taken as a title");
    }

    @Property(tries = 500, seed = "4")
    void anyHeadingAndCellGiveAResultOrAnError(
            @ForAll @Chars({'a', '.', '1', '[', ']', '(', ')', ' ', '%', '"', ','}) @StringLength(max = 6)
                    String heading,
            @ForAll @Chars({'1', '0', '.', ',', '/', ' ', '-', 'e', '"', '\n', '%'}) @StringLength(max = 8)
                    String cell) {
        for (String start : List.of("stressX", "metadata.", "materials.", "material", "standards")) {
            Reading reading = Reading.csv("id;kind;" + start + heading + "\na;stress-point;" + cell);
            assertThat(reading.results()).isNotEmpty().noneMatch(result -> result.verdict() == Verdict.PASS);
        }
    }
}
