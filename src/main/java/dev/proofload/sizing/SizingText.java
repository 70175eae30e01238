package dev.proofload.sizing;

import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Puts a sizing into words. */
public record SizingText(Sizing sizing) {
    private static final int MOST_LISTED = 5;

    /** Drops only the noise of converting to SI and back. */
    private static final MathContext CHECKED = new MathContext(11);

    /** The answer in one sentence. */
    public String headline() {
        String field = sizing.question().field();
        Sizing.End limit = sizing.limit();
        if (limit != null) {
            return field + (limit.lower() ? " must be at least " : " may be at most ") + exact(limit.value()) + ".";
        }
        return sizing.ranges().isEmpty()
                ? "No value of " + field + " passes."
                : "No rule limits " + field + (sizing.ranges().size() == 1 ? "." : " around its present value.");
    }

    public List<String> lines() {
        var lines = new ArrayList<String>();
        lines.add(sizing.design() + ", " + sizing.question().element() + ": " + headline());
        Quantity given = sizing.given();
        lines.add("  As given: " + (given == null ? "no value" : given.format(units())) + ", " + sizing.asGiven());
        for (Sizing.Span span : sizing.ranges()) {
            lines.add("  Passes " + span(span));
            for (Sizing.End end : List.of(span.from(), span.to())) {
                if (!end.open()) {
                    lines.add("    " + (end.lower() ? "below " : "above ") + exact(end.value()) + ": " + beyond(end));
                }
            }
        }
        Sizing.Miss closest = sizing.closest();
        if (closest != null) {
            lines.add("  Nearest to passing is " + exact(closest.value()) + ", where something else must change:");
            list(closest.obstacles(), lines);
        }
        if (!sizing.standing().isEmpty()) {
            lines.add("  Whatever the value, the design as a whole does not pass:");
            list(sizing.standing(), lines);
        }
        sizing.notes().forEach(note -> lines.add("  Note: " + note));
        return lines;
    }

    private String span(Sizing.Span span) {
        String from = exact(span.from().value());
        String to = exact(span.to().value());
        if (span.from().open() && span.to().open()) {
            return "at every value tried, from " + from + " to " + to;
        } else if (from.equals(to)) {
            return "at " + from + " only";
        } else if (span.from().open()) {
            return "up to " + to;
        }
        return "from " + from + (span.to().open() ? " up" : " to " + to);
    }

    private String beyond(Sizing.End end) {
        Obstacle obstacle = end.obstacle();
        return obstacle == null ? "not valid input: " + Objects.toString(end.error(), "") : describe(obstacle);
    }

    private void list(List<Obstacle> obstacles, List<String> lines) {
        for (Obstacle obstacle : obstacles.subList(0, Math.min(obstacles.size(), MOST_LISTED))) {
            lines.add("    " + describe(obstacle));
            lines.add("      " + obstacle.finding().message().in(units()));
        }
        if (obstacles.size() > MOST_LISTED) {
            lines.add("    ... and " + (obstacles.size() - MOST_LISTED) + " more");
        }
    }

    private String describe(Obstacle obstacle) {
        Finding finding = obstacle.finding();
        boolean elsewhere = !obstacle.element().isEmpty()
                && !obstacle.element().equals(sizing.question().element());
        return (finding.status() == Status.FAIL ? "FAIL " : "INCOMPLETE ")
                + finding.citation().title() + " [" + finding.rule() + "]"
                + (elsewhere ? " on " + obstacle.element() : "")
                + (obstacle.loadCase() == null ? "" : " in load case " + obstacle.loadCase());
    }

    /** With every digit that was checked: rounding again could cross the limit. */
    private String exact(Quantity value) {
        String number = BigDecimal.valueOf(value.in(units()))
                .round(CHECKED)
                .stripTrailingZeros()
                .toPlainString();
        return (number + " " + value.unit(units()).symbol()).strip();
    }

    private UnitSystem units() {
        return sizing.question().units();
    }
}
