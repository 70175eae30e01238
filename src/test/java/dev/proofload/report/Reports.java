package dev.proofload.report;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.proofload.Fixtures;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Status;
import dev.proofload.result.Summary;
import dev.proofload.result.Waiver;
import dev.proofload.units.UnitSystem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.w3c.dom.Document;

/** Results of every verdict, and ways to write them and read them back. */
public final class Reports {
    public static final ReportOptions OPTIONS = ReportOptions.of(Fixtures.CHECKER, UnitSystem.SI, false, false);

    /** 250 × 24 / (20000 × 0.85 − 0.6 × 250) = 0.35608 in, of 1/2 in. */
    public static final DesignResult PASSING = shell("sound", Fixtures.SHELL);

    /** The same 0.35608 in, of 1/4 in. */
    public static final DesignResult FAILING = shell("thin", Fixtures.SHELL.replace("1/2 in", "1/4 in"));

    public static final DesignResult INCOMPLETE =
            shell("vague", Fixtures.SHELL.replace("allowableStress", "yieldStrength"));
    public static final DesignResult INVALID = shell("garbled", Fixtures.SHELL.replace("48 in", "48"));
    public static final DesignResult WAIVED =
            waived(FAILING, new Waiver("Chief engineer", "Proof tested", LocalDate.of(2099, 1, 31), 1.5));

    private Reports() {}

    /** Its element stands on line 3. */
    public static DesignResult shell(String name, String fields) {
        return Fixtures.check("design: " + name + "\nelements:\n  - {id: shell, " + fields + "}\n");
    }

    public static DesignResult waived(DesignResult design, Waiver waiver) {
        return design.with(
                design.findings(),
                design.elements().stream()
                        .map(element -> element.withFindings(element.findings().stream()
                                .map(finding -> finding.status() == Status.PASS ? finding : finding.waivedBy(waiver))
                                .toList()))
                        .toList());
    }

    public static byte[] write(ReportFormat format, DesignResult... designs) throws IOException {
        var out = new ByteArrayOutputStream();
        fill(format.open(out, OPTIONS), designs);
        return out.toByteArray();
    }

    public static void fill(Report report, DesignResult... designs) throws IOException {
        try (report) {
            var summary = new Summary();
            for (DesignResult design : designs) {
                summary.add(design);
                report.add(design);
            }
            report.finish(summary);
        }
    }

    public static String text(ReportFormat format, DesignResult... designs) throws IOException {
        return new String(write(format, designs), StandardCharsets.UTF_8);
    }

    public static List<NamedCsvRecord> csv(DesignResult... designs) throws IOException {
        return CsvReader.builder().ofNamedCsvRecord(text(ReportFormat.CSV, designs)).stream()
                .toList();
    }

    public static Document xml(byte[] bytes) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(bytes));
    }

    /** With every run of spaces and line ends as one space. */
    public static String pdfText(byte[] bytes) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(bytes)) {
            var stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            return stripper.getText(pdf).replaceAll("(?U)\\s+", " ");
        }
    }
}
