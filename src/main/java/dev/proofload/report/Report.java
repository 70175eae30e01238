package dev.proofload.report;

import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import java.io.IOException;

/** Writes results as they arrive. A failed write throws, so that a cut-off report never looks whole. */
public interface Report {
    void add(DesignResult design) throws IOException;

    /** Ends the report and flushes it. The stream stays open. */
    void finish(Summary summary) throws IOException;
}
