package dev.proofload.report;

import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import java.io.Closeable;
import java.io.IOException;

/** Writes results as they arrive. A failed write throws, so that a cut-off report never looks whole. */
public interface Report extends Closeable {
    void add(DesignResult design) throws IOException;

    /** Does on the calling thread, which may be any, what can be done for a design ahead of its turn. */
    default Prepared prepare(DesignResult design) throws IOException {
        return () -> add(design);
    }

    /** A design that waits for its turn. */
    interface Prepared {
        void add() throws IOException;
    }

    /** Ends the report and flushes it. The stream stays open. */
    void finish(Summary summary) throws IOException;

    /** Frees what an unfinished report holds, such as a temporary file. It writes nothing, and the stream stays open. */
    @Override
    default void close() throws IOException {}
}
