package dev.proofload.analysis.welds;

import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.analysis.Maybe;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The layout of one group of welds. Width runs along x and depth along y, from the origin. */
public record WeldPattern(
        @Field(about = "Layout: l is left and bottom; c adds the top; u is left, right and bottom")
        Layout pattern,

        @Field(is = LENGTH, about = "Of a line, along y") @Nullable
        Double length,

        @Field(is = LENGTH, about = "Along x") @Nullable Double width,
        @Field(is = LENGTH, about = "Along y") @Nullable Double depth,

        @Field(is = LENGTH, about = "Of a circle about the origin") @Nullable
        Double diameter,

        @Field(about = "Straight welds in any layout") @Nullable
        List<Line> segments)
        implements Validated {

    private static final int MOST_SEGMENTS = 500;

    /** The named layouts. */
    public enum Layout {
        LINE,
        PARALLEL_VERTICAL,
        PARALLEL_HORIZONTAL,
        L,
        C,
        U,
        BOX,
        CIRCLE,
        SEGMENTS
    }

    @Override
    public void validate(Faults faults) {
        List<String> needed =
                switch (pattern) {
                    case LINE -> List.of("length");
                    case CIRCLE -> List.of("diameter");
                    case SEGMENTS -> List.of("segments");
                    default -> List.of("width", "depth");
                };
        faults.select(
                "for the pattern " + Choices.name(pattern),
                List.of("length", "width", "depth", "diameter", "segments"),
                needed,
                List.of());
        faults.rejectIf(
                segments != null && (segments.isEmpty() || segments.size() > MOST_SEGMENTS),
                "segments",
                "list from 1 to " + MOST_SEGMENTS + " segments");
    }

    /** None for a circle. */
    List<Line> lines() {
        double b = orZero(width);
        double d = orZero(Maybe.either(depth, length));
        var left = new Line(0, 0, 0, d);
        var right = new Line(b, 0, b, d);
        var bottom = new Line(0, 0, b, 0);
        var top = new Line(0, d, b, d);
        return switch (pattern) {
            case LINE -> List.of(left);
            case PARALLEL_VERTICAL -> List.of(left, right);
            case PARALLEL_HORIZONTAL -> List.of(bottom, top);
            case L -> List.of(left, bottom);
            case C -> List.of(left, bottom, top);
            case U -> List.of(left, right, bottom);
            case BOX -> List.of(left, right, bottom, top);
            case CIRCLE -> List.of();
            case SEGMENTS -> Objects.requireNonNull(segments);
        };
    }
}
