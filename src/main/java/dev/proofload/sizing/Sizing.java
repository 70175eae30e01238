package dev.proofload.sizing;

import dev.proofload.result.Verdict;
import dev.proofload.units.Quantity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link Question}.
 *
 * @param given the value in the file; of several, the one furthest from zero
 * @param asGiven how the element fares as the file has it
 * @param ranges the values that pass, in rising order; empty if none does
 * @param limit the end of a range that answers the question; absent if nothing passes, or no rule sets a limit
 * @param closest where nothing passes, the value that came nearest
 * @param standing findings on other elements that keep the design from passing whatever the value
 */
public record Sizing(
        String design,
        Question question,
        @Nullable Quantity given,
        Verdict asGiven,
        List<Span> ranges,
        @Nullable End limit,
        @Nullable Miss closest,
        List<Obstacle> standing,
        List<String> notes) {

    /** Values that pass, with both ends. */
    public record Span(End from, End to) {}

    /**
     * The last value that passes. With neither an obstacle nor an error beyond it, the search ended there.
     *
     * @param obstacle what the next value meets
     * @param error why the next value is not valid input
     */
    public record End(
            Quantity value,
            boolean lower,
            @Nullable Obstacle obstacle,
            @Nullable String error) {
        public boolean open() {
            return obstacle == null && error == null;
        }
    }

    /** A value that does not pass, and why. */
    public record Miss(Quantity value, List<Obstacle> obstacles) {}

    /** PASS if some value passes; else the verdict at the closest. */
    public Verdict verdict() {
        return closest == null
                ? Verdict.PASS
                : Verdict.of(closest.obstacles.stream().map(Obstacle::finding).toList());
    }
}
