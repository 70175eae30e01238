package dev.proofload.cli;

import dev.proofload.report.Terminal;
import dev.proofload.text.Problem;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * The standard streams. Output is a bare stream, as {@code System.out} would hide a failed write.
 *
 * @param colour output goes to a terminal, and colour is not switched off
 * @param errIsTerminal and one that can redraw a line
 */
public record Console(
        InputStream in,
        OutputStream out,
        PrintWriter err,
        boolean colour,
        boolean outIsTerminal,
        boolean errIsTerminal) {
    /** Streams that are not terminals. */
    public Console(InputStream in, OutputStream out, PrintWriter err, boolean colour) {
        this(in, out, err, colour, false, false);
    }

    /** The launcher tells which streams are terminals; Java 17 can tell only of output, and only if input is one too. */
    @SuppressWarnings("SystemConsoleNull")
    static Console system() {
        String told = System.getProperty("proofload.terminal");
        boolean terminal = told == null ? System.console() != null : Boolean.parseBoolean(told);
        boolean dumb = "dumb".equals(System.getenv("TERM"));
        boolean wanted = Objects.toString(System.getenv("NO_COLOR"), "").isEmpty() && !dumb;
        return new Console(
                System.in,
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
                terminal && wanted,
                terminal,
                Boolean.getBoolean("proofload.errorTerminal") && !dumb);
    }

    void print(String line) {
        try {
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void notice(Problem notice) {
        err.println("proofload: note: " + Terminal.safe(notice.toString()));
    }

    void printColumns(String indent, List<List<String>> rows) {
        Terminal.columns(rows).forEach(line -> print(indent + line));
    }

    Terminal terminal() {
        return new Terminal(colour);
    }
}
