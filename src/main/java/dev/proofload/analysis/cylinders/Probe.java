package dev.proofload.analysis.cylinders;

import static dev.proofload.units.Measure.STRESS;

import dev.proofload.fields.Computed;

/** The stresses at a diameter of the user's choice. */
public record Probe(
        @Computed(is = STRESS, about = "At `probeDiameter`") double probeHoopStress,
        @Computed(is = STRESS, about = "At `probeDiameter`") double probeRadialStress) {}
