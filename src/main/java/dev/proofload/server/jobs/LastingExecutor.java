package dev.proofload.server.jobs;

import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Runs db-scheduler's polling and heartbeats. They would end for good if the heap is full while they log a failure, and
 * the node would go on accepting work that it never does.
 */
final class LastingExecutor extends ScheduledThreadPoolExecutor {
    private static final long PAUSE_NANOS = Duration.ofMillis(100).toNanos();

    LastingExecutor(int threads) {
        super(threads);
    }

    @Override
    public Future<?> submit(Runnable work) {
        return super.submit(() -> outlast(work));
    }

    @Override
    public ScheduledFuture<?> scheduleWithFixedDelay(Runnable work, long first, long delay, TimeUnit unit) {
        return super.scheduleWithFixedDelay(() -> outlast(work), first, delay, unit);
    }

    private void outlast(Runnable work) {
        while (!isShutdown()) {
            try {
                work.run();
                return;
            } catch (OutOfMemoryError e) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
