package dev.proofload.cli;

import dev.proofload.text.ProblemException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that is written whole or not at all: it takes its place only on {@link #commit}. */
final class WholeFile implements Closeable {
    private final Path target;
    private final Path written;
    private final OutputStream out;

    WholeFile(Path named) {
        try {
            target = targetOf(named);
            if (Files.isDirectory(target)) {
                throw new IOException("it is a folder; name a file");
            }
            // A device or a pipe cannot be replaced, so it is written directly.
            boolean direct = Files.exists(target) && !Files.isRegularFile(target);
            written = direct
                    ? target
                    : target.resolveSibling("." + target.getFileName() + "."
                            + ProcessHandle.current().pid() + ".part");
            out = new BufferedOutputStream(Files.newOutputStream(written), 1 << 16);
            if (!direct) {
                // An interrupted run never reaches close().
                written.toFile().deleteOnExit();
            }
        } catch (IOException e) {
            throw ProblemException.of(named.toString(), e);
        }
    }

    /** The file that a name stands for, through any links. */
    static Path targetOf(Path named) throws IOException {
        Path absolute = named.toAbsolutePath();
        Path folder = absolute.getParent();
        if (Files.isRegularFile(absolute)) {
            return absolute.toRealPath();
        }
        return folder != null && Files.isDirectory(folder)
                ? folder.toRealPath().resolve(absolute.getFileName())
                : absolute;
    }

    static void write(Path named, String text) throws IOException {
        try (var file = new WholeFile(named)) {
            file.stream().write(text.getBytes(StandardCharsets.UTF_8));
            file.commit();
        }
    }

    OutputStream stream() {
        return out;
    }

    void commit() throws IOException {
        out.close();
        if (!written.equals(target)) {
            Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            if (!written.equals(target)) {
                Files.deleteIfExists(written);
            }
        }
    }
}
