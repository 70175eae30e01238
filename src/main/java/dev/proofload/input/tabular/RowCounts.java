package dev.proofload.input.tabular;

import java.util.Arrays;

/**
 * How many rows of each design are still to come. It keeps 12 bytes a row, and not the names. Two names with one hash
 * would only wait for each other: rows are grouped by the name itself.
 */
final class RowCounts {
    private static final long FNV_BASIS = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private final long[] sorted;
    private final int[] left;

    /** From the {@link #hash} of each row's design. */
    RowCounts(long[] hashes) {
        sorted = hashes;
        Arrays.sort(sorted);
        left = new int[sorted.length];
        for (long hash : sorted) {
            left[Arrays.binarySearch(sorted, hash)]++;
        }
    }

    static long hash(String design) {
        long hash = FNV_BASIS;
        for (int i = 0; i < design.length(); i++) {
            hash = (hash ^ design.charAt(i)) * FNV_PRIME;
        }
        return hash;
    }

    /** The same search always ends at the same one of equal hashes, which therefore holds their count. */
    int slot(String design) {
        return Arrays.binarySearch(sorted, hash(design));
    }

    int left(int slot) {
        return left[slot];
    }

    void take(int slot) {
        left[slot]--;
    }
}
