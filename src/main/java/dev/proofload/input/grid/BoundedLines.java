package dev.proofload.input.grid;

import dev.proofload.text.Limits;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Keeps a line that never ends from filling the disk while a text is copied. */
public final class BoundedLines extends ProxyInputStream {
    private final String file;
    private int line = 1;
    private int length;

    public BoundedLines(InputStream bytes, String file) {
        super(bytes);
        this.file = file;
    }

    @Override
    public int read(byte[] bytes, int offset, int most) throws IOException {
        int count = super.read(bytes, offset, most);
        for (int i = offset; i < offset + count; i++) {
            line += bytes[i] == '\n' ? 1 : 0;
            length = bytes[i] == '\n' || bytes[i] == '\r' ? 0 : length + 1;
        }
        // No encoding takes more than four bytes for a character.
        if (length > 4 * Limits.ROW_CHARACTERS + 4 * Limits.ROW_CELLS) {
            throw new UnreadableFile(Problem.at(new Location(file, line), "too-large", CsvGrid.TOO_LARGE));
        }
        return count;
    }
}
