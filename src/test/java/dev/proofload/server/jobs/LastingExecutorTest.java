package dev.proofload.server.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LastingExecutorTest {
    private final LastingExecutor executor = new LastingExecutor(1);
    private final AtomicInteger runs = new AtomicInteger();

    private void failTwice() {
        if (runs.incrementAndGet() <= 2) {
            throw new OutOfMemoryError();
        }
    }

    @AfterEach
    void stop() {
        executor.shutdownNow();
    }

    @Test
    void aLoopThatMetAFullHeapStartsAgain() throws Exception {
        executor.submit(this::failTwice).get();
        assertThat(runs).hasValue(3);
    }

    @Test
    void periodicWorkGoesOnAfterAFullHeap() {
        var periodic = executor.scheduleWithFixedDelay(this::failTwice, 0, 1, TimeUnit.MILLISECONDS);
        await().until(() -> runs.get() > 3);
        assertThat(periodic.isDone()).isFalse();
    }
}
