package dev.proofload.input.grid;

import dev.proofload.text.Spelling;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cell that is not empty.
 *
 * @param column counted from 0
 * @param format the number format of a workbook's number, else empty
 * @param lastColumn beyond {@code column} if the cell is merged across columns
 */
public record Cell(int column, String text, Type type, String format, int lastColumn) {
    /** What spreadsheets write into a text file in place of a value, in English, German and French. */
    private static final Pattern ERROR_VALUE =
            Pattern.compile("#(\\p{Lu}[\\p{Lu}/0]+[!?]|N/A|NV)|#{3,}|(Err|Fehler) ?: ?\\d{3}");

    /** What the file says that a cell holds. */
    public enum Type {
        TEXT,
        /** Written with a decimal point and no grouping, and with {@code %} if it is shown so. */
        NUMBER,
        /** Written as in ISO 8601. */
        DATE,
        /** No value: the text is the cause and the remedy. */
        UNREADABLE
    }

    static Cell of(int column, String text, Type type) {
        return new Cell(column, text, type, "", column);
    }

    /** Null if nothing is left once spaces and invisible characters are gone. */
    static @Nullable Cell ofText(int column, String typed) {
        String text = visible(typed);
        if (text.isEmpty()) {
            return null;
        }
        boolean error = (text.charAt(0) == '#' || text.indexOf(':') > 0)
                && ERROR_VALUE.matcher(text).matches();
        return error ? ofError(column, text) : of(column, text, Type.TEXT);
    }

    static Cell ofError(int column, String error) {
        return of(
                column,
                "the cell holds the spreadsheet error " + Spelling.quote(error)
                        + "; mend its formula, or type the value",
                Type.UNREADABLE);
    }

    private static String visible(String typed) {
        int plain = 0;
        while (plain < typed.length() && typed.charAt(plain) >= ' ' && typed.charAt(plain) <= '~') {
            plain++;
        }
        if (plain == typed.length()) {
            return typed.strip();
        }
        var text = new StringBuilder(typed.length());
        for (int i = 0; i < typed.length(); i++) {
            char c = typed.charAt(i);
            if (!isInvisible(c)) {
                text.append(Character.isSpaceChar(c) ? ' ' : c);
            }
        }
        return text.toString().replace("\r\n", "\n").strip();
    }

    /** Zero-width spaces, direction marks, stray byte-order marks and the end-of-file mark of DOS. */
    private static boolean isInvisible(char c) {
        return c == 0x200B || c == 0x200E || c == 0x200F || c == 0x2060 || c == 0xFEFF || c == 0x1A;
    }

    /** As a name: a number keeps the zeros that its format shows, as in {@code 010} and {@code 1.10}. */
    public String label() {
        return type == Type.NUMBER ? NumberFormats.padded(text, format) : text;
    }

    /** The text that the number format prints beside the number, as in {@code 0.0 "mm"}; else empty. */
    public String suffix() {
        return NumberFormats.literal(format);
    }
}
