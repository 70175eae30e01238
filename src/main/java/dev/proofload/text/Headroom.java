package dev.proofload.text;

/**
 * Stops work on a large design while the heap still has room. Once it is really full, any thread may fail, such as those
 * that keep a server going.
 */
public final class Headroom {
    /** Elements between two looks, so that a small design is never the one that is stopped. */
    private static final int STRIDE = 128;

    private static final double NEARLY_FULL = 0.9;

    /** Lower, so that a collection which lets the work go on is not followed by the next at once. */
    private static final double FULL_WHEN_COLLECTED = 0.85;

    private Headroom() {}

    /** Whoever explains a full heap explains this too. */
    public static final class Exhausted extends OutOfMemoryError {
        private static final long serialVersionUID = 1L;

        public Exhausted() {
            super("a large design left too little of the heap");
        }
    }

    /** For each step that keeps something of every element, with the number of elements that it has done. */
    public static void keepAfter(int elements) {
        if (elements % STRIDE == 0) {
            keep();
        }
    }

    /** Throws {@link Exhausted} if little of the heap is free, even after a collection. */
    public static void keep() {
        if (shareUsed() > NEARLY_FULL) {
            System.gc();
            if (shareUsed() > FULL_WHEN_COLLECTED) {
                throw new Exhausted();
            }
        }
    }

    /** Garbage included. */
    public static double shareUsed() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / Limits.HEAP;
    }
}
