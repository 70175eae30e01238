package dev.proofload.analysis.pressure;

import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.fields.Computed;

/** The values of a pressure part that no code prescribes. */
public record PressureValues(
        @Computed(is = STRESS, about = "Design pressure plus static head")
        double pressure,

        @Computed(is = LENGTH, reported = false, about = "Corrosion allowance, with a pipe's mechanical allowance")
        double allowance,

        @Computed(reported = false, about = "The family holds the word steel and not the word stainless")
        boolean plainSteel,

        @Computed(reported = false, about = "The family holds the word stainless")
        boolean stainless) {}
