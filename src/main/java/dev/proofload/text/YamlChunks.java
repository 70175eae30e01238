package dev.proofload.text;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A YAML text that seems to end before each {@code ---}, so that each document can have a parser of its own. */
final class YamlChunks extends Reader {
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final Pattern DOCUMENT_START = Pattern.compile("---(\\s.*)?");
    private static final Pattern LAYOUT = Pattern.compile("[- \\xA0]*+(\\w++:[ \\xA0]*+)?");

    /** The parser holds a whole value before it tells of it. This leaves room for layout and escapes. */
    private static final int MOST_WITHOUT_A_VALUE = 2 * Limits.VALUE_CHARACTERS;

    private final Lines lines;
    private final String file;
    private final int linesBefore;
    private String line = "";
    private int position;
    private boolean comment;
    private @Nullable String nextStart;
    private boolean ended;
    private long sinceValue;
    private int valueLine;

    YamlChunks(Reader text, String file, int firstLine) {
        this.lines = new Lines(text, file);
        this.file = file;
        this.linesBefore = firstLine - 1;
        this.valueLine = firstLine;
    }

    /** Moves to the next document, and returns its first line; 0 if there is none, or this one does not end soon. */
    int advance() throws IOException {
        for (long skipped = 0; !ended && skipped <= Limits.DESIGN_CHARACTERS; skipped += line.length()) {
            try {
                nextLine();
            } catch (ProblemException tooLong) {
                // The document has been refused already.
                return 0;
            }
        }
        if (nextStart == null) {
            return 0;
        }
        take(nextStart);
        nextStart = null;
        ended = false;
        reached(linesBefore + lines.number());
        return valueLine;
    }

    /** Notes that the parser has given up what it held. */
    void reached(int lineNumber) {
        sinceValue = 0;
        valueLine = lineNumber;
    }

    /** Fills the array, since the parser takes a short reading for the end when it looks ahead. */
    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int filled = 0;
        while (filled < length && !ended) {
            filled += readInLine(into, offset + filled, length - filled);
        }
        return filled == 0 && ended ? -1 : filled;
    }

    private int readInLine(char[] into, int offset, int length) throws IOException {
        if (position == line.length()) {
            nextLine();
        }
        if (ended) {
            return 0;
        }
        int count = Math.min(length, line.length() - position);
        line.getChars(position, position + count, into, offset);
        position += count;
        // Many elements may be commented out. Such lines still count a little, as a block of text may be made of them.
        sinceValue += comment && line.length() <= into.length ? 1 + count / 16 : count;
        if (sinceValue > MOST_WITHOUT_A_VALUE) {
            throw TreeBuilder.tooLong(new Location(file, valueLine));
        }
        return count;
    }

    private void nextLine() throws IOException {
        String next = ended ? null : lines.next();
        if (next == null) {
            ended = true;
        } else if (next.startsWith("---") && DOCUMENT_START.matcher(next).matches()) {
            ended = true;
            nextStart = next;
        } else {
            take(next);
        }
    }

    private void take(String next) {
        line = (next.startsWith("%YAML") ? "" : withPlainSpaces(next)) + '\n';
        position = 0;
        comment = next.stripLeading().startsWith("#");
    }

    /** Text pasted from a web page or an e-mail has no-break spaces, which YAML does not take for layout. */
    private static String withPlainSpaces(String line) {
        if (line.indexOf(NO_BREAK_SPACE) < 0) {
            return line;
        }
        Matcher layout = LAYOUT.matcher(line);
        int end = layout.lookingAt() ? layout.end() : 0;
        return line.substring(0, end).replace(NO_BREAK_SPACE, ' ') + line.substring(end);
    }

    @Override
    public void close() {
        // The text is the caller's to close.
    }
}
