package dev.proofload.cases;

import dev.proofload.result.DesignResult;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one test case came out.
 *
 * @param errors what is wrong with the case itself, or with its design
 * @param checked the design's result, if it could be run
 */
public record CaseResult(
        String name,
        String source,
        String basis,
        Location location,
        List<Comparison> comparisons,
        List<Problem> errors,
        @Nullable DesignResult checked) {

    /**
     * One expectation against what was computed.
     *
     * @param subject the element and load case
     * @param item a value's name, a rule's id, or "verdict"
     * @param difference between two figures; empty for words
     */
    public record Comparison(
            String subject,
            String item,
            String expected,
            String computed,
            String difference,
            String tolerance,
            boolean holds,
            Location location) {
        @Override
        public String toString() {
            return location + ": " + subject + ": " + item + ": expected " + expected + ", computed " + computed
                    + (difference.isEmpty() ? "" : " (off by " + difference + ", tolerance " + tolerance + ")");
        }
    }

    public boolean passed() {
        return errors.isEmpty()
                && !comparisons.isEmpty()
                && comparisons.stream().allMatch(Comparison::holds);
    }

    /** Each error and each expectation that does not hold. */
    public List<String> faults() {
        return Stream.concat(errors.stream(), comparisons.stream().filter(comparison -> !comparison.holds))
                .map(Object::toString)
                .toList();
    }
}
