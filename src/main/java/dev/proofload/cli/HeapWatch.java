package dev.proofload.cli;

import dev.proofload.text.Headroom;
import dev.proofload.text.Limits;
import java.io.PrintWriter;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;

/** Ends a run whose heap is so full that it does little but collect garbage. The JVM itself may go on for hours. */
final class HeapWatch {
    /** Made beforehand, as there is no room for it later. */
    static final String MESSAGE = "proofload: stopped: " + Limits.beyondHeap("the run");

    private static final long PERIOD_MILLIS = 3000;
    private static final double MOST_COLLECTING = 0.9;
    private static final double FULL = 0.85;

    private HeapWatch() {}

    static void start(PrintWriter err) {
        var thread = new Thread(() -> watch(err), "heap-watch");
        thread.setDaemon(true);
        thread.start();
    }

    /** The first look comes late, so that a short run never loads the management classes. */
    private static void watch(PrintWriter err) {
        try {
            Thread.sleep(PERIOD_MILLIS);
            boolean stuck = false;
            while (!stuck) {
                long start = System.nanoTime();
                long before = millisCollecting();
                Thread.sleep(PERIOD_MILLIS);
                long passed = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
                stuck = stuck(millisCollecting() - before, passed, Headroom.shareUsed());
            }
        } catch (InterruptedException | OutOfMemoryError e) {
            // A heap without room for this little ends the run by itself.
            return;
        }
        try {
            err.println(MESSAGE);
        } finally {
            Launcher.exit(Main.INTERNAL_ERROR);
        }
    }

    static boolean stuck(long millisCollecting, long millisPassed, double shareUsed) {
        return millisCollecting > MOST_COLLECTING * millisPassed && shareUsed > FULL;
    }

    private static long millisCollecting() {
        long millis = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            millis += collector.getCollectionTime();
        }
        return millis;
    }
}
