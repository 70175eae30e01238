package dev.proofload.report.pdf;

import dev.proofload.check.Installation;
import dev.proofload.report.Phrases;
import dev.proofload.report.Report;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.html.Calculation;
import dev.proofload.report.html.RunIndex;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import dev.proofload.text.Digest;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;

/** The calculations as one PDF. Each design is laid out as it arrives; the finished pages wait in memory. */
public final class PdfReport implements Report {
    private static final int SHORT_DIGEST = "sha256:".length() + 12;
    private static final int LONGEST_FOOTER_NAME = 60;

    private final OutputStream out;
    private final ReportOptions options;
    private final PDDocument document = new PDDocument();
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private final Typesetter typesetter;
    private final Calculation calculation;
    private final RunIndex index = new RunIndex();
    private final Digest identity = new Digest();
    private String lastName = "";
    private long designs;

    public PdfReport(OutputStream out, ReportOptions options) throws IOException {
        this(out, options, Objects.toString(System.getenv(PdfFonts.VARIABLE), ""));
    }

    PdfReport(OutputStream out, ReportOptions options, String ownFonts) throws IOException {
        this.out = out;
        this.options = options;
        calculation = new Calculation(options);
        typesetter = new Typesetter(document, new PdfFonts(document, ownFonts), options.units());
    }

    @Override
    public void add(DesignResult design) throws IOException {
        index.add(design, ++designs);
        lastName = Phrases.name(design);
        int first = document.getNumberOfPages();
        append(
                calculation.of(design, designs),
                start(lastName, LONGEST_FOOTER_NAME) + " · " + design.verdict()
                        + (Phrases.hasWaivers(design) ? " with waivers" : "") + " · input "
                        + start(design.inputDigest(), SHORT_DIGEST) + " · ");
        var bookmark = new PDOutlineItem();
        bookmark.setTitle(design.verdict() + ": " + lastName);
        bookmark.setDestination(document.getPage(first));
        bookmarks.addLast(bookmark);
    }

    private void append(String markup, String footer) throws IOException {
        identity.add(markup);
        typesetter.append(markup, footer + "rules " + start(options.ruleSetDigest(), SHORT_DIGEST));
    }

    private static String start(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length)) + "…";
    }

    @Override
    public void finish(Summary summary) throws IOException {
        if (RunIndex.neededFor(summary)) {
            int first = document.getNumberOfPages();
            append(index.toHtml(summary, options), "Index · " + summary.verdict() + " · ");
            moveToFront(first);
        }
        // No dates, and an id that follows from the content: the same results give the same bytes.
        var information = new PDDocumentInformation();
        information.setTitle(RunIndex.neededFor(summary) ? "Design calculations" : "Design calculation " + lastName);
        information.setProducer("Proofload " + Installation.VERSION);
        document.setDocumentInformation(information);
        document.setDocumentId(Long.parseUnsignedLong(identity.hex().substring(0, 16), 16));
        document.getDocumentCatalog().setDocumentOutline(bookmarks);
        document.getDocumentCatalog().setLanguage("en");
        document.save(CloseShieldOutputStream.wrap(out));
        out.flush();
        close();
    }

    private void moveToFront(int first) {
        if (first == 0) {
            return;
        }
        PDPage front = document.getPage(0);
        List<PDPage> moved = IntStream.range(first, document.getNumberOfPages())
                .mapToObj(document::getPage)
                .toList();
        for (PDPage page : moved) {
            document.getPages().remove(page);
            document.getPages().insertBefore(page, front);
        }
    }

    @Override
    public void close() throws IOException {
        document.close();
    }
}
