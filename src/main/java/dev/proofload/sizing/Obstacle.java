package dev.proofload.sizing;

import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A finding that keeps a design from passing.
 *
 * @param element the ids of the elements that it concerns
 * @param own it concerns the element that is being sized
 */
public record Obstacle(String element, @Nullable String loadCase, Finding finding, boolean own) {
    static final Comparator<Obstacle> GRAVITY = Comparator.<Obstacle, Status>comparing(
                    obstacle -> obstacle.finding.status())
            .thenComparingDouble(obstacle -> obstacle.finding.severity());

    /** The same for the same finding at another value of the field. */
    String key() {
        return element + "\n" + Objects.toString(loadCase, "") + "\n" + finding.rule();
    }
}
