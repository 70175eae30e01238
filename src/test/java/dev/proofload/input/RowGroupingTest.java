package dev.proofload.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Verdict;
import dev.proofload.text.Document;
import dev.proofload.text.Limits;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.input.CircularInputStream;
import org.junit.jupiter.api.Test;

/** How rows become load cases, elements and designs, none of them dropped. */
class RowGroupingTest {
    private static final String HEADER = "design,id,kind,loadCase,material,stressX [MPa],stressY [MPa]\n";

    /** Each row gives design, id, load case and the two stresses. SA-516-70 yields at about 260 MPa. */
    private static Reading rows(String... rows) {
        return Reading.csv(HEADER
                + Stream.of(rows)
                        .map(row -> row.replaceFirst("^([^,]*,[^,]*),([^,]*)", "$1,stress-point,$2,SA-516-70"))
                        .collect(Collectors.joining("\n")));
    }

    @Test
    void scatteredRowsJoinTheirDesignInTheOrderOfFirstRows() {
        List<DesignResult> results =
                rows("A,p,low,10,", "B,p,,10,", "A,q,,10,", "A,p,high,900,").results();
        assertThat(results).extracting(DesignResult::design).containsExactly("A", "B");
        assertThat(results).extracting(DesignResult::verdict).containsExactly(Verdict.FAIL, Verdict.PASS);
        assertThat(results.get(0).elements())
                .extracting(element -> element.id() + " " + element.loadCase())
                .containsExactly("p low", "p high", "q null");
    }

    @Test
    void anyOrderOfRowsGivesWholeDesigns() {
        var lines = new ArrayList<String>();
        for (int i = 0; i < 600; i++) {
            lines.add("D" + i % 200 + ",e" + i + ",,10,");
        }
        Collections.shuffle(lines, new Random(7));
        assertThat(rows(lines.toArray(String[]::new)).results())
                .hasSize(200)
                .allMatch(design -> design.elements().size() == 3);
    }

    @Test
    void aDesignThatEndsFarDownDoesNotHoldBackTheOthers() {
        var text = new StringBuilder("design,id,kind,metadata.note\nA,first,stress-point,\n");
        for (int i = 0; i < 800; i++) {
            text.append("D")
                    .append(i)
                    .append(",p,stress-point,")
                    .append("x".repeat(50_000))
                    .append('\n');
        }
        List<Node.Mapping> designs = Reading.csv(text + "A,last,stress-point,\n").documents().stream()
                .map(document -> (Node.Mapping) document.root())
                .toList();
        assertThat(designs).hasSize(801);
        assertThat(designs.get(800).text("design")).isEqualTo("A");
        assertThat(designs.get(800).find("elements.2.id")).isNotNull();
    }

    @Test
    void aDesignNamedOnlyOnItsFirstRowIsNotSplit() {
        assertThat(rows("A,p,,10,", ",q,,900,").errors()).contains("parts:3", "name it in every row");
        assertThat(rows("A,p,,10,", "a,q,,900,").result().verdict()).isEqualTo(Verdict.INVALID);
    }

    @Test
    void withoutNamesTheFileIsOneDesign() {
        DesignResult design = rows(",p,,10,", ",q,,10,").result();
        assertThat(design.design()).isEqualTo("parts");
        assertThat(design.elements()).hasSize(2);
    }

    @Test
    void aDesignOfTooManyRowsIsRefusedWholeAndTheNextIsRead() {
        Reading reading = Reading.csv(
                HEADER + "A,p,stress-point\n".repeat(Limits.DESIGN_ROWS + 1) + "B,p,stress-point,,SA-516-70,10,\n");
        assertThat(reading.errors()).contains("200,001 rows");
        assertThat(reading.results()).extracting(DesignResult::verdict).containsExactly(Verdict.INVALID, Verdict.PASS);
    }

    @Test
    void theMostRowsAreRead() {
        Reading reading = Reading.csv("id,kind\n" + "p,stress-point\n".repeat(Limits.DESIGN_ROWS));
        assertThat(reading.text("elements." + Limits.DESIGN_ROWS + ".id")).isEqualTo("p");
    }

    @Test
    void cellsAndCharactersOfARow() {
        String cell = "x".repeat(Limits.VALUE_CHARACTERS);
        for (String atLimit : List.of("a,pipe," + cell, "a,pipe," + cell + "," + cell.substring(5))) {
            assertThat(Reading.csv("id,kind,title,revision\n" + atLimit).text("title"))
                    .isEqualTo(cell);
            assertThat(Reading.csv("id,kind,title,revision\n" + atLimit + "x").errors())
                    .startsWith("parts:2: a row has more");
        }
        String widest = "id,kind\na,pipe" + ",".repeat(Limits.ROW_CELLS - 2);
        assertThat(Reading.csv(widest).text("elements.1.id")).isEqualTo("a");
        assertThat(Reading.csv(widest + ",").errors()).startsWith("parts:2: a row has more than 16,384 cells");
    }

    @Test
    void anEndlessRowEnds() {
        var documents = new ArrayList<Document>();
        Inputs.read(new CircularInputStream(new byte[] {'x'}, -1), "f", "f", InputFormat.CSV, documents::add);
        assertThat(documents.get(0).problems().get(0).code()).isEqualTo("too-large");
    }

    @Test
    void aRepeatedIdOrLoadCaseIsRefused() {
        assertThat(rows("A,p,,10,", "A,p,,900,").errors()).contains("parts:3", "already used on line 2");
        assertThat(rows("A,p,x,10,", "A,p,x,900,").errors()).contains("parts:3", "already used on line 2");
    }

    @Test
    void loadCasesTakeNothingFromEachOther() {
        Reading reading = rows("A,p,wind,10,20", "A,p,calm,10,");
        assertThat(reading.result().elements().get(1).background().input().get("stressY"))
                .isNull();
    }

    @Test
    void aRowWithoutLoadCaseGivesWhatTheOthersShare() {
        Reading reading = rows("A,p,,900,", "A,p,wind,,20");
        assertThat(reading.result().elements())
                .extracting(ElementResult::loadCase)
                .containsExactly("wind");
        assertThat(reading.result().verdict()).isEqualTo(Verdict.FAIL);
        assertThat(reading.notices()).extracting(Problem::code).containsExactly("shared-row");
    }

    @Test
    void aRowWhoseLoadCaseWasForgottenIsNotDropped() {
        assertThat(rows("A,p,,900,", "A,p,wind,10,").errors()).contains("(F2)", "would go unchecked");
        // Alone, 140 MPa fails; with 70 MPa across it, the von Mises stress is 121 MPa and passes.
        assertThat(rows("A,p,,140,", "A,p,wind,140,70").errors()).contains("parts:2", "take nothing from it");
    }

    @Test
    void aLoadCaseMayChangeOnePropertyOfTheSharedMaterial() {
        Reading reading = Reading.csv("""
                id,kind,loadCase,material,material.yieldStrength,stressX
                p,stress-point,,SA-516-70,,100 MPa
                p,,hot,,150 MPa,
                """);
        assertThat(reading.text("elements.1.loadCases.1.material.base")).isEqualTo("SA-516-70");
        assertThat(reading.result().verdict()).isEqualTo(Verdict.FAIL);
    }

    @Test
    void theDesignsOwnColumnsMayStandInAnyOfItsRows() {
        Reading reading = Reading.csv("""
                Design,Revision,Title,Standards,materials.plate.base,materials.plate.yieldStrength [MPa],id,kind,material,stressX,metadata.owner,metadata.tag,metadata.site
                010,1.10,,"machine-design, asme-viii-1",SA-516-70,300,,,,,,,Ghent
                010,,Frame,,,,p,stress-point,plate,1 MPa,plant-7,exempt,
                010,1.10,,,,,q,stress-point,plate,2 MPa,plant-7,,
                """);
        assertThat(reading.result().inputDigest()).isEqualTo(Fixtures.check("""
                        design: 010
                        revision: 1.10
                        title: Frame
                        standards: [machine-design, asme-viii-1]
                        materials: {plate: {base: SA-516-70, yieldStrength: 300 MPa}}
                        metadata: {owner: plant-7, site: Ghent}
                        elements:
                          - {id: p, kind: stress-point, material: plate, stressX: 1 MPa, metadata: {tag: exempt}}
                          - {id: q, kind: stress-point, material: plate, stressX: 2 MPa}
                        """).inputDigest());
    }

    @Test
    void rowsOfOneDesignMayNotDisagree() {
        assertThat(Reading.csv("revision,id,kind\nA,p,stress-point\nB,q,stress-point")
                        .errors())
                .contains("(A3)", "`B` differs from A2");
    }

    @Test
    void listItemsFollowTheirNumbersAndGapsCloseUp() {
        Reading reading = Reading.csv("""
                id,kind,loads.10.force [kN],Loads 2 Force (kN),loads.1.force [kN],Section Diameter (mm)
                b,beam,7,3,,40
                """);
        assertThat(reading.text("elements.1.loads.1.force")).isEqualTo("3 kN");
        assertThat(reading.text("elements.1.loads.2.force")).isEqualTo("7 kN");
        assertThat(reading.text("elements.1.section.diameter")).isEqualTo("40 mm");
    }

    @Test
    void aSecondHeaderStartsASecondTable() {
        Reading reading = Reading.csv("""
                id,kind,material,stressX [MPa]
                p,stress-point,SA-516-70,10
                stressY [ksi],kind,id,material
                3,stress-point,q,SA-516-70
                """);
        assertThat(reading.text("elements.2.stressY")).isEqualTo("3 ksi");
        assertThat(reading.result().verdict()).isEqualTo(Verdict.PASS);
    }
}
