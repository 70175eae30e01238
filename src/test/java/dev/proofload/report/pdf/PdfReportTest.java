package dev.proofload.report.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proofload.Fixtures;
import dev.proofload.input.Inputs;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.Reports;
import dev.proofload.result.DesignResult;
import dev.proofload.text.ProblemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfReportTest {
    /** The page's side margin is 44 points. */
    private static final float CLEAR_OF_EDGE = 40;

    @Test
    void eachDesignNumbersItsOwnPagesAfterTheIndex() throws IOException {
        assertThat(Reports.pdfText(Reports.write(ReportFormat.PDF, Reports.WAIVED, Reports.INVALID)))
                .containsSubsequence(
                        "2 designs",
                        "Page 1 of 1",
                        "Chief engineer",
                        "thin · PASS with waivers",
                        "Page 1 of",
                        "Approved by",
                        "garbled · INVALID",
                        "Page 1 of 1");
    }

    @Test
    void showsOtherScripts() throws IOException {
        String name = "Сосуд Δοχείο 压力容器 タンク خزان";
        assertThat(Reports.pdfText(Reports.write(ReportFormat.PDF, Reports.shell(name, "kind: none"))))
                .contains(name.split(" "))
                .doesNotContain("#", "spelled out");
    }

    @Test
    void spellsOutWhatNoFontHas() throws IOException {
        assertThat(Reports.pdfText(Reports.write(ReportFormat.PDF, Reports.shell("서울 \ud83e\uddf1", "kind: none"))))
                .contains("{seoul} {U+1F9F1}", "spelled out in braces");
    }

    /** On the page, the number stands to the left of the word that it follows. */
    @Test
    void aNumberKeepsItsPlaceInANameThatRunsRightToLeft() {
        var text = new RightToLeft();
        text.setParagraph("id אב 12", RightToLeft.LTR);
        assertThat(text.countTextRuns()).isEqualTo(2);
        assertThat(text.getVisualRun(1).getLength()).isEqualTo("אב 12".length());
        assertThat(text.reorderRTLTextToLTR("אב 12")).isEqualTo("12 בא");
    }

    /** The bundled serif font has mathematical italics, which the fallbacks lack. */
    @Test
    void takesFurtherFontsFromTheUser(@TempDir Path folder) throws IOException {
        Path font = folder.resolve("own.ttf");
        try (InputStream in = getClass().getResourceAsStream(PdfFonts.WIDE.replace("Sans", "Serif"))) {
            Files.copy(in, font);
        }
        DesignResult design = Reports.shell("\ud835\udc34", "kind: none");
        assertThat(Reports.pdfText(Reports.write(ReportFormat.PDF, design))).contains("spelled out");
        var out = new ByteArrayOutputStream();
        Reports.fill(new PdfReport(out, Reports.OPTIONS, font.toString()), design);
        assertThat(Reports.pdfText(out.toByteArray())).contains("\ud835\udc34").doesNotContain("spelled out");
        assertThatThrownBy(() -> new PdfReport(out, Reports.OPTIONS, "missing.ttf"))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("PROOFLOAD_FONTS: missing.ttf");
    }

    @Test
    void nothingInTheExamplesOrInALongNameRunsOffThePage() throws IOException {
        var designs = new ArrayList<>(List.of(Reports.shell("W".repeat(190), Fixtures.SHELL)));
        Inputs.filesIn(Fixtures.home().resolve("examples")).stream()
                .filter(file -> file.toString().endsWith(".yaml"))
                .forEach(file -> Inputs.read(file, document -> designs.add(Fixtures.CHECKER.check(document))));
        var outside = new StringBuilder();
        var stripper = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                if (!letter.getUnicode().isBlank() && letter.getEndX() > letter.getPageWidth() - CLEAR_OF_EDGE) {
                    outside.append(" page " + getCurrentPageNo() + ": " + letter.getUnicode());
                }
            }
        };
        try (PDDocument pdf = Loader.loadPDF(Reports.write(ReportFormat.PDF, designs.toArray(DesignResult[]::new)))) {
            stripper.getText(pdf);
            assertThat(pdf.getNumberOfPages()).isGreaterThan(designs.size());
        }
        assertThat(outside).isEmpty();
    }
}
