package dev.proofload.design;

import static dev.proofload.units.Measure.TEMPERATURE;

import dev.proofload.fields.Declaration;
import dev.proofload.fields.Field;
import dev.proofload.fields.Range;
import org.jspecify.annotations.Nullable;

/** The fields that an element of any kind may have. */
public record CommonFields(
        @Field(
                range = Range.AT_LEAST_ONE,
                computedDefault = "by kind",
                about = "Design factor n of the textbook rules; codes carry their own margins")
        @Nullable
        Double designFactor,

        @Field(is = TEMPERATURE, range = Range.ANY, about = "Service or design temperature") @Nullable
        Double temperature) {
    public static final Declaration DECLARATION = Declaration.of(CommonFields.class);
}
