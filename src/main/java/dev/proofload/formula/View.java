package dev.proofload.formula;

import org.jspecify.annotations.Nullable;

/**
 * How a term is shown.
 *
 * @param frame the evaluation that is being explained, if any; where it settles a choice, only the branch taken is shown
 * @param numbers values stand in place of symbols
 */
public record View(@Nullable Frame frame, boolean numbers) {
    /** The formula as written. */
    public static final View WRITTEN = new View(null, false);

    public static View symbols(Frame frame) {
        return new View(frame, false);
    }

    public static View numbers(Frame frame) {
        return new View(frame, true);
    }
}
