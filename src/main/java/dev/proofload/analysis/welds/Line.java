package dev.proofload.analysis.welds;

import static dev.proofload.fields.Range.ANY;
import static dev.proofload.units.Measure.LENGTH;
import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;

import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;

/** A straight weld, in the pattern's axes. */
public record Line(
        @Field(is = LENGTH, range = ANY, about = "Start") double x1,
        @Field(is = LENGTH, range = ANY, about = "Start") double y1,
        @Field(is = LENGTH, range = ANY, about = "End") double x2,
        @Field(is = LENGTH, range = ANY, about = "End") double y2)
        implements Validated {

    /** Directions that differ by less than this are the same. */
    static final double SAME_DIRECTION = 1e-6;

    @Override
    public void validate(Faults faults) {
        faults.rejectIf(
                Slack.equal(x1, x2) && Slack.equal(y1, y2), "x2", "the segment has no length; correct its ends");
    }

    double length() {
        return hypot(x2 - x1, y2 - y1);
    }

    /** The part of a vector that runs along the line. */
    double along(double x, double y) {
        return (x * (x2 - x1) + y * (y2 - y1)) / length();
    }

    /** The part of a vector that runs across it. */
    double across(double x, double y) {
        return (y * (x2 - x1) - x * (y2 - y1)) / length();
    }

    boolean parallelTo(Line other) {
        return abs(across(other.x2 - other.x1, other.y2 - other.y1)) <= SAME_DIRECTION * other.length();
    }

    boolean meets(Line other) {
        double near = Slack.RELATIVE * (length() + other.length());
        return min(
                        min(hypot(x1 - other.x1, y1 - other.y1), hypot(x1 - other.x2, y1 - other.y2)),
                        min(hypot(x2 - other.x1, y2 - other.y1), hypot(x2 - other.x2, y2 - other.y2)))
                <= near;
    }

    /** The two run beside each other, on either face of a plate no thicker than this. */
    boolean flanks(Line other, double thickness) {
        double gap = abs(across(other.x1 - x1, other.y1 - y1));
        double start = along(other.x1 - x1, other.y1 - y1);
        double end = along(other.x2 - x1, other.y2 - y1);
        double overlap = min(length(), max(start, end)) - max(0, min(start, end));
        double near = Slack.RELATIVE * length();
        return parallelTo(other) && gap > near && Slack.atMost(gap, thickness) && overlap > near;
    }
}
