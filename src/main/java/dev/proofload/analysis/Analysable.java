package dev.proofload.analysis;

/**
 * An element kind's record.
 *
 * @param <V> the record of the values that its analysis computes
 */
public interface Analysable<V extends Record> {
    V analyse(Context context);
}
