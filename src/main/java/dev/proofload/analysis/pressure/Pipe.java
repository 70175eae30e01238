package dev.proofload.analysis.pressure;

import static dev.proofload.fields.Range.FRACTION;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import org.jspecify.annotations.Nullable;

/** Straight pipe under internal pressure. */
@Kind(
        name = "pipe",
        about = "Straight process pipe under internal pressure",
        groups = {"PressurePart", "PressureWall"})
public record Pipe(
        @Inline PipeSize size,
        @Inline(without = {"service", "vessel"}) PressureService conditions,

        @Field(
                range = FRACTION,
                about = "Quality factor E: seamless 1, resistance-welded 0.85, furnace butt-welded 0.60; never assumed")
        @Nullable
        Double jointEfficiency,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Depth of a thread or groove")
        double mechanicalAllowance,

        @Field(range = FRACTION, computedDefault = "1", about = "W of 302.3.5(e)") @Nullable
        Double weldStrengthFactor,

        @Field(range = "[0, 1)", computedDefault = "0.4; 0 if brittle", about = "Y of Table 304.1.1") @Nullable
        Double yCoefficient)
        implements Analysable<Pipe.Values> {

    /** The pipe's size and pressure. */
    public record Values(
            @Inline PipeSize.Dimensions dimensions, @Inline PressureValues common) {}

    @Override
    public Values analyse(Context context) {
        return new Values(size.dimensions(context), conditions.values(mechanicalAllowance));
    }
}
