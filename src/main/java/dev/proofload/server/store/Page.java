package dev.proofload.server.store;

import java.util.List;
import java.util.function.Function;

/**
 * A stretch of a list.
 *
 * @param total how many items the whole list has
 */
public record Page<T>(List<T> items, long total, long offset, int limit) {
    public <R> Page<R> map(Function<T, R> change) {
        return new Page<>(items.stream().map(change).toList(), total, offset, limit);
    }
}
