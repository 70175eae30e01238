package dev.proofload.cli;

import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import dev.proofload.text.Location;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A bar that appears once a batch has run for a while, and leaves no trace. */
final class Progress implements AutoCloseable {
    private static final long QUIET_MILLIS = 1000;
    private static final long REDRAW_MILLIS = 200;
    private static final int CELLS = 24;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter terminal;
    private final List<Path> files;
    private final LongSupplier millis;
    private @Nullable InputExtent extent;
    private long nextDraw;

    Progress(PrintWriter terminal, List<Path> files, LongSupplier millis) {
        this.terminal = terminal;
        this.files = files;
        this.millis = millis;
    }

    /** Its clock stands still, so it never appears. */
    static Progress hidden() {
        return new Progress(new PrintWriter(Writer.nullWriter()), List.of(), () -> 0);
    }

    /** Call it after each design. The wait starts with the first, as loading the rules is no sign of a long batch. */
    void reached(@Nullable Location place, Summary summary) {
        long now = millis.getAsLong();
        if (summary.designs() == 1) {
            nextDraw = now + QUIET_MILLIS;
        }
        if (now < nextDraw) {
            return;
        }
        nextDraw = now + REDRAW_MILLIS;
        if (extent == null) {
            extent = new InputExtent(files);
        }
        OptionalDouble share = place == null ? OptionalDouble.empty() : extent.shareBefore(place);
        terminal.print(ERASE_LINE
                + (share.isPresent() ? bar(share.getAsDouble()) : "")
                + String.format(
                        Locale.ROOT,
                        "%,d designs, %,d not passed",
                        summary.designs(),
                        summary.designs() - summary.designs(Verdict.PASS)));
        terminal.flush();
    }

    private static String bar(double share) {
        int filled = (int) (share * CELLS);
        return String.format(
                Locale.ROOT, "[%s%s] %3d%%  ", "#".repeat(filled), "-".repeat(CELLS - filled), (int) (share * 100));
    }

    @Override
    public void close() {
        if (extent != null) {
            terminal.print(ERASE_LINE);
            terminal.flush();
        }
    }
}
