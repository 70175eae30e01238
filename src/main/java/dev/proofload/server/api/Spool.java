package dev.proofload.server.api;

import dev.proofload.server.store.Columns;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.jspecify.annotations.Nullable;

/** Bytes that are written whole before any is read. Large ones wait in a file, which no crash leaves behind. */
public final class Spool implements Closeable {
    private static final int MOST_IN_MEMORY = 1 << 20;

    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private @Nullable SeekableByteChannel file;

    private Spool() {}

    /** To be read once. The caller closes the stream. */
    public static InputStream of(Columns.Source source) {
        try {
            return filledBy(source).fromStart();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** To be read several times. */
    public static Spool filledBy(Columns.Source source) throws IOException {
        var spool = new Spool();
        boolean whole = false;
        try {
            source.writeTo(spool.new Sink());
            whole = true;
            return spool;
        } finally {
            if (!whole) {
                spool.close();
            }
        }
    }

    /** Ends any earlier reading. */
    public InputStream read() throws IOException {
        return CloseShieldInputStream.wrap(fromStart());
    }

    private InputStream fromStart() throws IOException {
        if (file == null) {
            return new ByteArrayInputStream(held.toByteArray());
        }
        return new BufferedInputStream(Channels.newInputStream(spill().position(0)), 1 << 16);
    }

    private SeekableByteChannel spill() throws IOException {
        if (file == null) {
            file = Files.newByteChannel(
                    Files.createTempFile("proofload", ".spool"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        held.writeTo(Channels.newOutputStream(file));
        held.reset();
        return file;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }

    private final class Sink extends OutputStream {
        @Override
        public void write(int oneByte) throws IOException {
            held.write(oneByte);
            spillIfFull();
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            held.write(bytes, from, length);
            spillIfFull();
        }

        private void spillIfFull() throws IOException {
            if (held.size() > MOST_IN_MEMORY) {
                spill();
            }
        }
    }
}
