package dev.proofload.report.pdf;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import dev.proofload.text.ProblemException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The fonts of one PDF. They come from the class path, never the system, so that every machine gives the same bytes. */
final class PdfFonts {
    /** Names TrueType files for further scripts, separated as in a search path. */
    static final String VARIABLE = "PROOFLOAD_FONTS";

    /** For text in a drawing; the stylesheet lists the same. */
    static final List<String> TEXT_FAMILIES = List.of("text", "wide", "han", "own1", "own2", "own3", "own4");

    static final String WIDE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";

    private static final String DEJAVU = "/net/sf/jasperreports/fonts/dejavu/DejaVu";
    private static final String HAN = "/fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf";
    private static final int MOST_OWN = 4;
    private static final int REGULAR = 400;
    private static final int BOLD = 700;

    private final PDDocument document;
    private final List<Face> faces = new ArrayList<>();
    private final Map<String, CmapLookup> fallbacks = new LinkedHashMap<>();

    private record Face(String family, int weight, FontStyle style, PDFont font) {}

    PdfFonts(PDDocument document, String ownFiles) throws IOException {
        this.document = document;
        add("text", REGULAR, FontStyle.NORMAL, bundled(DEJAVU + "SansCondensed.ttf"));
        add("text", BOLD, FontStyle.NORMAL, bundled(DEJAVU + "SansCondensed-Bold.ttf"));
        add("formula", REGULAR, FontStyle.NORMAL, bundled(DEJAVU + "SerifCondensed.ttf"));
        add("formula", BOLD, FontStyle.NORMAL, bundled(DEJAVU + "SerifCondensed-Bold.ttf"));
        add("formula", REGULAR, FontStyle.ITALIC, bundled(DEJAVU + "SerifCondensed-Italic.ttf"));
        addFallback("wide", bundled(WIDE));
        List<String> files = Stream.of(ownFiles.split(File.pathSeparator))
                .filter(file -> !file.isBlank())
                .toList();
        if (files.size() > MOST_OWN) {
            throw ProblemException.usage(VARIABLE + " names " + files.size() + " fonts; name at most " + MOST_OWN);
        }
        for (int i = 0; i < files.size(); i++) {
            try (InputStream in = Files.newInputStream(Path.of(files.get(i)))) {
                addFallback("own" + (i + 1), parse(in));
            } catch (IOException e) {
                throw ProblemException.usage(VARIABLE + ": " + files.get(i)
                        + " could not be read as a font; name a TrueType file (.ttf) that allows embedding");
            }
        }
    }

    static TrueTypeFont bundled(String resource) throws IOException {
        try (InputStream in = Objects.requireNonNull(PdfFonts.class.getResourceAsStream(resource), resource)) {
            return parse(in);
        }
    }

    private static TrueTypeFont parse(InputStream in) throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
        // The layout measures text without ligatures, and a search for "fit" should find it.
        font.setEnableGsub(false);
        return font;
    }

    /** The font for Chinese and Japanese is large, so it is read only once a character needs it. */
    boolean canShow(int character) {
        if (fallbacks.values().stream().anyMatch(glyphs -> glyphs.getGlyphId(character) != 0)) {
            return true;
        }
        if (fallbacks.containsKey("han")) {
            return false;
        }
        try {
            addFallback("han", bundled(HAN));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return canShow(character);
    }

    /** The renderer is told not to subset them: the document does that once, for all its designs, as it is saved. */
    void lendTo(PdfRendererBuilder builder) {
        faces.forEach(
                face -> builder.useFont(new PDFontSupplier(face.font), face.family, face.weight, face.style, false));
    }

    private void addFallback(String family, TrueTypeFont font) throws IOException {
        PDFont fallback = add(family, REGULAR, FontStyle.NORMAL, font);
        // The renderer spaces every line by the tallest font on offer. A font keeps the box that it first reports.
        PDFontDescriptor descriptor = fallback.getFontDescriptor();
        PDRectangle own = descriptor.getFontBoundingBox();
        descriptor.setFontBoundingBox(faces.get(0).font.getFontDescriptor().getFontBoundingBox());
        fallback.getBoundingBox();
        descriptor.setFontBoundingBox(own);
        fallbacks.put(family, font.getUnicodeCmapLookup());
    }

    private PDFont add(String family, int weight, FontStyle style, TrueTypeFont font) throws IOException {
        PDFont embedded = PDType0Font.load(document, font, true);
        faces.add(new Face(family, weight, style, embedded));
        return embedded;
    }
}
