package dev.proofload.input.grid;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** A private copy of an input, so that a pipe can be read twice and a file cannot change between the readings. */
public final class Spool {
    private static final int MOST_IN_MEMORY = 4 << 20;

    private Spool() {}

    /** Closing the copy deletes it. */
    public static SeekableByteChannel of(InputStream bytes) throws IOException {
        byte[] start = bytes.readNBytes(MOST_IN_MEMORY);
        if (start.length < MOST_IN_MEMORY) {
            return new SeekableInMemoryByteChannel(start);
        }
        SeekableByteChannel copy = Files.newByteChannel(
                Files.createTempFile("proofload-", ".input"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            OutputStream out = Channels.newOutputStream(copy);
            out.write(start);
            bytes.transferTo(out);
            return copy;
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
    }
}
