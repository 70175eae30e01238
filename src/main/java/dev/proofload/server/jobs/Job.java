package dev.proofload.server.jobs;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sort of durable work. Implement it in a bean, and start it with {@link Jobs#enqueue}.
 *
 * <p>It runs at least once, on any node, and after a crash or a stall perhaps twice at the same time. So keep its state
 * in the store, and let the write that records a step first see whether the step is already done.
 */
public interface Job {
    /** Stored with waiting work, so it never changes. */
    String name();

    /** Throwing has it tried again. */
    void run(String id);

    /** The pauses before each further attempt. A node that dies at the work uses one up, too. */
    default List<Duration> pauses() {
        return Stream.of(1, 5, 15, 60, 300).map(Duration::ofSeconds).toList();
    }

    /** Called once the attempts are used up, to record that the work will not be done. */
    void giveUp(String id);

    /** A failure that is to be expected and is recorded elsewhere, so it is not logged. */
    final class TryAgain extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public TryAgain() {
            super(null, null, false, false);
        }
    }
}
