package dev.proofload.analysis;

import org.jspecify.annotations.Nullable;

/**
 * An element kind's record.
 *
 * @param <V> the record of the values that its analysis computes
 */
public interface Analysable<V extends Record> {
    /** Null where there is nothing to compute, such as without a modulus; a method rule must then stop the element. */
    @Nullable
    V analyse(Context context);
}
