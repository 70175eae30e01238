package dev.proofload.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.Fixtures;
import dev.proofload.check.Checker;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.Reports;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Waiver;
import dev.proofload.units.UnitSystem;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class HtmlReportTest {
    @Test
    void holdsAllThatAReviewerSigns() throws IOException {
        assertThat(Reports.text(ReportFormat.HTML, Reports.PASSING))
                .containsSubsequence(
                        "Summary",
                        "0.712",
                        "Inputs, as typed",
                        "1/2 in",
                        "Material values",
                        "137.9\u00a0MPa",
                        "Defaults used",
                        "corrosionAllowance",
                        "Checks",
                        "UG-27(c)(1), 2021 edition",
                        "What was not checked",
                        "UG-28",
                        Reports.PASSING.inputDigest(),
                        Fixtures.CHECKER.digest(),
                        "Approved by")
                .doesNotContain("<script", "<link", "src=", "url(", "@import");
    }

    @Test
    void anUnreadableDesignHasItsErrorsAndNothingToSign() throws IOException {
        assertThat(Reports.text(ReportFormat.HTML, Reports.INVALID))
                .contains("design.yaml:3: elements.1.insideDiameter")
                .doesNotContain("Signature", ">PASS<");
    }

    @Test
    void listsUnansweredChecksEvenIfWaived() throws IOException {
        DesignResult design = Reports.waived(Reports.INCOMPLETE, new Waiver("a", "b", null, null));
        assertThat(Reports.text(ReportFormat.HTML, design))
                .containsSubsequence("passes with waivers", "Checks without an answer", "ug-27c1, waived");
    }

    @Test
    void tellsWhatAPackOmitsAndWhatIsUnconfirmed() {
        Checker checker = Fixtures.checkerWith(
                "rules/plant/pack.yaml",
                "{title: Plant rules, use: default, omits: [Lining], notes: [From memo 7]}",
                "rules/plant/walls.drl",
                """
                rule "plant/wall" @clause("4.2") @title("Wall") @unconfirmed("the 3 mm")
                when VesselShell( t : thickness ) then check.require("3 mm <= t"); end
                """);
        DesignResult design = checker.check(Fixtures.document("elements: [{id: a, " + Fixtures.SHELL + "}]"));
        assertThat(new Calculation(ReportOptions.of(checker, UnitSystem.SI, false, false)).of(design, 1))
                .containsSubsequence(
                        "What was not checked", "plant/wall: the 3 mm", "Plant rules", "Lining", "From memo 7");
    }

    @Test
    void aLongSummaryStillHoldsEveryFailure() throws IOException {
        String sound = IntStream.range(0, 12)
                .mapToObj(i -> "{id: s" + i + ", " + Fixtures.SHELL + "}, ")
                .collect(Collectors.joining());
        String html = Reports.text(
                ReportFormat.HTML,
                Fixtures.check(
                        "elements: [" + sound + "{id: foil, " + Fixtures.SHELL.replace("1/2 in", "1/32 in") + "}]"));
        assertThat(html.substring(html.indexOf("<bdi>foil"), html.indexOf("Inputs, as typed")))
                .contains("UG-16(b)", "UG-27(c)(1)", "UG-27(c)(2)");
    }

    @Test
    void usersTextAddsNoMarkup() throws Exception {
        String text = "</td><script>&\"";
        DesignResult design = Fixtures.check(("{design: X, revision: X, title: X, metadata: {X: X}, elements: [{id: X, "
                        + "metadata: [X], loadCases: [{name: X}], " + Fixtures.SHELL.replace("1/2", "1/4") + "}]}")
                .replace("X", "'" + text + "'"));
        assertThat(design.errors()).isEmpty();
        Document page = Reports.xml(Reports.write(
                ReportFormat.HTML,
                Reports.waived(design, new Waiver(text, text, null, null)),
                Reports.shell("b", "kind: '" + text + "'")));
        assertThat(page.getElementsByTagName("script").getLength()).isZero();
        assertThat(page.getElementsByTagName("h1").item(0).getTextContent()).isEqualTo(text + " rev " + text);
    }
}
