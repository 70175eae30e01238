package dev.proofload.analysis.section;

import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.ANGLE_PER_LENGTH;

import dev.proofload.fields.Field;
import org.jspecify.annotations.Nullable;

/** The user's limits on twist. */
public record TwistLimits(
        @Field(is = ANGLE, about = "Limit on the twist over the length") @Nullable
        Double twistLimit,

        @Field(is = ANGLE_PER_LENGTH, about = "Limit on the rate of twist") @Nullable
        Double twistRateLimit) {}
