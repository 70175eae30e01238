package dev.proofload.sizing;

import dev.proofload.result.Status;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantity;
import dev.proofload.units.Slack;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the passing ranges off a search, and picks the end that answers "what would pass?". */
final class Ranges {
    /** Of these one wants the least that will do; of anything else, a load, the most that can be carried. */
    private static final Set<Measure> SIZES = Set.of(
            Measure.NUMBER,
            Measure.LENGTH,
            Measure.AREA,
            Measure.VOLUME,
            Measure.SECOND_MOMENT,
            Measure.WARPING_CONSTANT);

    private Ranges() {}

    static List<Sizing.Span> of(NavigableMap<BigDecimal, Trial> trials, Function<BigDecimal, Quantity> quantity) {
        var spans = new ArrayList<Sizing.Span>();
        Sizing.End from = null;
        for (Map.Entry<BigDecimal, Trial> entry : trials.entrySet()) {
            if (entry.getValue().passes()) {
                BigDecimal number = entry.getKey();
                if (from == null) {
                    from = end(quantity.apply(number), true, trials.lowerEntry(number));
                }
                Map.Entry<BigDecimal, Trial> next = trials.higherEntry(number);
                if (next == null || !next.getValue().passes()) {
                    spans.add(new Sizing.Span(from, end(quantity.apply(number), false, next)));
                    from = null;
                }
            }
        }
        return spans;
    }

    private static Sizing.End end(Quantity value, boolean lower, Map.@Nullable Entry<BigDecimal, Trial> beyond) {
        if (beyond == null) {
            return new Sizing.End(value, lower, null, null);
        }
        Trial trial = beyond.getValue();
        return new Sizing.End(
                value,
                lower,
                trial.gravest(),
                trial.valid() ? null : trial.errors().get(0).message());
    }

    /** From outside a range, the nearest end. From inside, an end that a rule sets. */
    static Sizing.@Nullable End limit(List<Sizing.Span> spans, @Nullable Quantity given, Measure measure) {
        if (spans.isEmpty()) {
            return null;
        }
        if (given == null) {
            return governing(spans.get(0), measure, false);
        }
        double value = given.value();
        for (Sizing.Span span : spans) {
            if (Slack.within(
                    value, span.from().value().value(), span.to().value().value())) {
                return governing(span, measure, value < 0);
            }
        }
        return spans.stream()
                .flatMap(span -> Stream.of(span.from(), span.to()))
                .filter(end -> end.lower() == (end.value().value() > value))
                .min(Comparator.comparingDouble(end -> Math.abs(end.value().value() - value)))
                .orElseThrow();
    }

    private static Sizing.@Nullable End governing(Sizing.Span span, Measure measure, boolean negative) {
        Sizing.End outer = negative ? span.from() : span.to();
        Sizing.End inner = negative ? span.to() : span.from();
        boolean throughZero =
                span.from().value().value() < 0 && span.to().value().value() > 0;
        if (throughZero && outer.obstacle() != null) {
            return outer;
        }
        List<Sizing.End> wanted = SIZES.contains(measure) ? List.of(inner, outer) : List.of(outer, inner);
        // Where a requirement fails is more to the point than where a method stops being valid.
        return Stream.of(Status.FAIL, Status.INCOMPLETE)
                .flatMap(status -> wanted.stream()
                        .filter(end -> end.obstacle() != null
                                && end.obstacle().finding().status() == status))
                .findFirst()
                .orElse(null);
    }
}
