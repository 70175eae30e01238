package dev.proofload.report.pdf;

import com.ibm.icu.text.Transliterator;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Spells out what no font can show, in braces: in Latin letters where its script has a romanization, else by number. */
final class MissingGlyphs {
    private final IntPredicate inFonts;

    MissingGlyphs(IntPredicate inFonts) {
        this.inFonts = inFonts;
    }

    /** Returns whether anything under the node had to be spelled out. */
    boolean spellOut(Node node) {
        if (node instanceof Text text) {
            String composed = Normalizer.normalize(text.getData(), Normalizer.Form.NFC);
            text.setData(spelled(composed));
            return !text.getData().equals(composed);
        }
        boolean any = false;
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            any |= spellOut(child);
        }
        return any;
    }

    private String spelled(String text) {
        var out = new StringBuilder();
        var missing = new StringBuilder();
        text.codePoints().forEach(character -> {
            if (shown(character)) {
                flush(missing, out).appendCodePoint(character);
            } else {
                missing.appendCodePoint(character);
            }
        });
        return flush(missing, out).toString();
    }

    private StringBuilder flush(StringBuilder missing, StringBuilder out) {
        if (!missing.isEmpty()) {
            String latin = Transliterator.getInstance("Any-Latin").transliterate(missing.toString());
            boolean readable = !latin.isBlank() && latin.codePoints().allMatch(this::shown);
            String numbers = missing.codePoints()
                    .mapToObj(character -> String.format(Locale.ROOT, "U+%04X", character))
                    .collect(Collectors.joining(" "));
            out.append('{').append(readable ? latin : numbers).append('}');
            missing.setLength(0);
        }
        return out;
    }

    private boolean shown(int character) {
        return character < 0x7f || inFonts.test(character);
    }
}
