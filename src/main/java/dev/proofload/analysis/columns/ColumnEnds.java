package dev.proofload.analysis.columns;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.NUMBER;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.EndCondition;
import dev.proofload.analysis.section.Axis;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** How a column's ends are held: for both axes, or for each by itself. */
@Alternatives({"endCondition", "effectiveLengthFactor", "endConstant"})
@Alternatives({"endConditionX", "effectiveLengthFactorX", "endConstantX"})
@Alternatives({"endConditionY", "effectiveLengthFactorY", "endConstantY"})
public record ColumnEnds(
        @Field(about = "How the ends are held; each axis needs this, K or C") @Nullable
        EndCondition endCondition,

        @Field(about = "K; the end constant is 1/K^2") @Nullable
        Double effectiveLengthFactor,

        @Field(about = "C, used as given") @Nullable Double endConstant,

        @Field(orElse = "conservative", about = "Turns an end condition into C; real ends are never fully fixed")
        Basis endConstantBasis,

        @Field(about = "For buckling about x alone") @Nullable
        EndCondition endConditionX,

        @Field(about = "For buckling about x alone") @Nullable
        Double effectiveLengthFactorX,

        @Field(about = "For buckling about x alone") @Nullable
        Double endConstantX,

        @Field(about = "For buckling about y alone") @Nullable
        EndCondition endConditionY,

        @Field(about = "For buckling about y alone") @Nullable
        Double effectiveLengthFactorY,

        @Field(about = "For buckling about y alone") @Nullable
        Double endConstantY)
        implements Validated {

    /** A column of the table of end constants. */
    public enum Basis {
        THEORETICAL,
        RECOMMENDED,
        CONSERVATIVE
    }

    private record Ends(
            @Nullable EndCondition condition,
            @Nullable Double factor,
            @Nullable Double constant) {
        boolean stated() {
            return condition != null || factor != null || constant != null;
        }
    }

    @Override
    public void validate(Faults faults) {
        if (!about(Axis.X).stated() || !about(Axis.Y).stated()) {
            faults.needAny("endCondition", "effectiveLengthFactor", "endConstant");
        }
        if (condition(Axis.X) == null && condition(Axis.Y) == null) {
            faults.idle("endConstantBasis");
        }
    }

    private Ends about(Axis axis) {
        Ends own = axis.pick(
                new Ends(endConditionX, effectiveLengthFactorX, endConstantX),
                new Ends(endConditionY, effectiveLengthFactorY, endConstantY));
        return own.stated() ? own : new Ends(endCondition, effectiveLengthFactor, endConstant);
    }

    /** Absent where K or C is given instead. */
    @Nullable
    EndCondition condition(Axis axis) {
        return about(axis).condition;
    }

    double constant(Axis axis, Context context) {
        Ends ends = about(axis);
        if (ends.condition != null) {
            return context.table("machine-design/end-constants")
                    .row(Choices.name(ends.condition))
                    .number(Choices.name(endConstantBasis), NUMBER);
        }
        return ends.factor == null ? known(ends.constant) : 1 / (ends.factor * ends.factor);
    }
}
