package dev.proofload.server.submissions;

import dev.proofload.text.Headroom;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Lets work run side by side, and gives what does not fit that way a second try by itself. */
final class SharedHeap {
    private final ReadWriteLock turns = new ReentrantReadWriteLock(true);

    /** Throws {@link Headroom.Exhausted} only if the work does not fit alone either. */
    void run(Runnable work) {
        try {
            holding(turns.readLock(), work);
        } catch (Headroom.Exhausted crowded) {
            holding(turns.writeLock(), work);
        }
    }

    private static void holding(Lock lock, Runnable work) {
        lock.lock();
        try {
            work.run();
        } finally {
            lock.unlock();
        }
    }
}
