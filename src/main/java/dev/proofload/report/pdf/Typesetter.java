package dev.proofload.report.pdf;

import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.util.XRLog;
import dev.proofload.report.html.Stylesheets;
import dev.proofload.report.markup.Markup;
import dev.proofload.units.UnitSystem;
import java.io.IOException;
import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Lays markup out as pages at the end of a document. Each piece numbers its own pages, so it can be filed alone. */
final class Typesetter {
    private static final String SPELLED_OUT = "Characters that the report's fonts lack are spelled out in braces, "
            + "in Latin letters or by their Unicode numbers.";

    static {
        XRLog.setLoggingEnabled(false);
        FontMappers.set(new NoSystemFonts());
    }

    private final PDDocument document;
    private final PdfFonts fonts;
    private final String head;

    Typesetter(PDDocument document, PdfFonts fonts, UnitSystem units) {
        this.document = document;
        this.fonts = fonts;
        head = "<head><style>"
                + Markup.escape(Stylesheets.calculation() + Stylesheets.read("/dev/proofload/report/pdf/pages.css"))
                + "@page { size: " + (units == UnitSystem.US ? "letter" : "A4") + "; }</style></head>";
    }

    void append(String markup, String footer) throws IOException {
        Document page = parse(
                "<html>" + head + "<body>" + new Markup().element("div.footer", footer) + markup + "</body></html>");
        Node body = page.getDocumentElement().getLastChild();
        if (new MissingGlyphs(fonts::canShow).spellOut(body)) {
            Element note = page.createElement("p");
            note.setAttribute("class", "note");
            note.setTextContent(SPELLED_OUT);
            Node sheet = body.getLastChild();
            sheet.insertBefore(note, sheet.getFirstChild().getNextSibling());
        }
        var builder = new PdfRendererBuilder();
        builder.usePDDocument(document)
                .withW3cDocument(page, null)
                .useSVGDrawer(new SvgPainter())
                .useUnicodeBidiSplitter(RightToLeft::new)
                .useUnicodeBidiReorderer(new RightToLeft());
        fonts.lendTo(builder);
        try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
            renderer.createPDFWithoutClosing();
        }
    }

    private static Document parse(String markup) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            return factory.newDocumentBuilder().parse(new InputSource(new StringReader(markup)));
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("a report's own markup is well-formed", e);
        }
    }
}
