package dev.proofload.server.submissions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.proofload.text.Headroom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SharedHeapTest {
    private final SharedHeap heap = new SharedHeap();
    private final AtomicInteger tries = new AtomicInteger();

    private void exhaust(int times) {
        if (tries.incrementAndGet() <= times) {
            throw new Headroom.Exhausted();
        }
    }

    @Test
    void theSecondTryWaitsForOtherWorkToEnd() throws InterruptedException {
        var crowded = new Thread(() -> heap.run(() -> exhaust(1)));
        heap.run(() -> {
            crowded.start();
            await().until(() -> tries.get() > 0 && crowded.getState() != Thread.State.RUNNABLE);
            assertThat(tries).hasValue(1);
        });
        crowded.join();
        assertThat(tries).hasValue(2);
    }

    @Test
    void whatDoesNotFitAloneIsNotTriedAgain() {
        assertThatThrownBy(() -> heap.run(() -> exhaust(2))).isInstanceOf(Headroom.Exhausted.class);
        assertThat(tries).hasValue(2);
    }
}
