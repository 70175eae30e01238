package dev.proofload.result;

import dev.proofload.units.Datum;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one rule found for one element and load case, or for several elements together.
 *
 * @param working made on demand from the very terms that were evaluated
 * @param subject present on a design's own findings
 */
public record Finding(
        Citation citation,
        Status status,
        @Nullable Margin margin,
        Wording message,
        Supplier<List<Step>> working,
        @Nullable Subject subject,
        @Nullable Waiver waiver) {

    /** What a finding about several elements concerns, and the values that its rule derived. */
    public record Subject(List<String> elements, @Nullable String loadCase, Map<String, Datum> values) {}

    /** A finding of the engine itself, which no rule text stands behind. */
    public static Finding incomplete(Citation citation, String message) {
        return new Finding(citation, Status.INCOMPLETE, null, Wording.of(message), List::of, null, null);
    }

    public String rule() {
        return citation.rule();
    }

    public @Nullable Double utilization() {
        return margin == null ? null : margin.utilization();
    }

    /** Orders findings of one status: the utilization or, without one, the far end for a broken limit. */
    public double severity() {
        double unrated = status == Status.PASS ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        return Objects.requireNonNullElse(utilization(), unrated);
    }

    public Finding about(Subject elements) {
        return new Finding(citation, status, margin, message, working, elements, waiver);
    }

    public Finding waivedBy(Waiver granted) {
        return new Finding(citation, status, margin, message, working, subject, granted);
    }
}
