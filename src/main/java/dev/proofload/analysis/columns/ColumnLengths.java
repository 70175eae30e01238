package dev.proofload.analysis.columns;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.section.Axis;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** The lengths between lateral supports. */
public record ColumnLengths(
        @Field(is = LENGTH, about = "Between lateral supports; may be left out if both axes have their own") @Nullable
        Double length,

        @Field(is = LENGTH, computedDefault = "length", about = "For buckling about x") @Nullable
        Double lengthX,

        @Field(is = LENGTH, computedDefault = "length", about = "For buckling about y") @Nullable
        Double lengthY)
        implements Validated {

    @Override
    public void validate(Faults faults) {
        if (lengthX == null || lengthY == null) {
            faults.need("unless `lengthX` and `lengthY` are both given", "length");
        }
    }

    double about(Axis axis) {
        return known(Maybe.either(axis.pickIfGiven(lengthX, lengthY), length));
    }
}
