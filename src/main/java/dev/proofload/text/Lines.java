package dev.proofload.text;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text, as {@code BufferedReader} gives them, but never one too long for the heap. */
final class Lines {
    /** A line is held twice while it is joined, at up to two bytes a character, beside what is read from it. */
    private static final int HEAP_A_CHARACTER = 8;

    private final Reader text;
    private final String file;
    private final long longest;
    private final char[] block = new char[8192];
    private int position;
    private int end;
    private int number;
    private boolean afterReturn;
    private boolean abandoned;

    Lines(Reader text, String file) {
        this(text, file, Limits.HEAP);
    }

    Lines(Reader text, String file, long heap) {
        this.text = text;
        this.file = file;
        this.longest = Math.min(Limits.DESIGN_CHARACTERS, heap / HEAP_A_CHARACTER);
    }

    /** Of the line last read, counted from 1. */
    int number() {
        return number;
    }

    /** Null at the end. A line that is too long throws {@link ProblemException}, and the next call goes on below it. */
    @Nullable
    String next() throws IOException {
        if (afterReturn && available() && block[position] == '\n') {
            position++;
        }
        afterReturn = false;
        if (!available()) {
            return null;
        }
        number++;
        int start = position;
        int stop = scan();
        String first = new String(block, start, stop - start);
        return stop < end ? first : rest(first);
    }

    private String rest(String first) throws IOException {
        var parts = new ArrayList<>(List.of(first));
        long length = first.length();
        for (boolean ended = false; !ended && available(); ) {
            int start = position;
            int stop = scan();
            ended = stop < end;
            length += stop - start;
            if (length <= longest) {
                parts.add(new String(block, start, stop - start));
            }
            // It may never end.
            abandoned = length > 2L * Limits.DESIGN_CHARACTERS;
        }
        if (length > longest) {
            throw Limits.exceeded(new Location(file, number), excess(length));
        }
        return String.join("", parts);
    }

    private String excess(long length) {
        return length > Limits.DESIGN_CHARACTERS
                ? "the line has more than " + Limits.figure(Limits.DESIGN_CHARACTERS) + " characters"
                        + (abandoned ? ", and the rest of the file is not read" : "") + "; split the design"
                : Limits.beyondHeap("the line");
    }

    /** Moves past the next line end in the block, and returns where it stands; the block's end if there is none. */
    private int scan() {
        for (int i = position; i < end; i++) {
            char c = block[i];
            if (c <= '\r' && (c == '\n' || c == '\r')) {
                afterReturn = c == '\r';
                position = i + 1;
                return i;
            }
        }
        position = end;
        return end;
    }

    private boolean available() throws IOException {
        if (position == end && !abandoned) {
            position = 0;
            end = Math.max(0, text.read(block));
        }
        return position < end && !abandoned;
    }
}
