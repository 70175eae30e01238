package dev.proofload.analysis.cylinders;

import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FREQUENCY;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;
import static dev.proofload.units.Measure.TEMPERATURE;

import dev.proofload.analysis.StaticStrength;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import org.jspecify.annotations.Nullable;

/** What the analysis of a press fit gives. */
public record PressFitValues(
        @Computed(reported = false, about = "The table of fits does not have this one")
        boolean beyondFitTable,

        @Inline @Nullable Pressures pressures,
        @Inline @Nullable Holding holding,
        @Inline @Nullable Stresses stresses) {

    /** Over three states: cold, warm, and warm and running. */
    public record Pressures(
            @Computed(is = LENGTH, about = "Least") double minDiametralInterference,
            @Computed(is = LENGTH, about = "Greatest") double maxDiametralInterference,

            @Computed(is = LENGTH, about = "Interference lost as the surfaces flatten")
            double smoothing,

            @Computed(is = STRESS, about = "Cold, at the least interference")
            double minPressure,

            @Computed(is = STRESS, about = "Cold, at the greatest")
            double maxPressure,

            @Computed(is = STRESS, about = "Least in any state")
            double gripPressure,

            @Computed(is = STRESS, about = "Greatest in any state")
            double peakPressure,

            @Computed(is = FREQUENCY, about = "At which the grip is lost") @Nullable
            Double looseningSpeed,

            @Computed(
                    is = TEMPERATURE,
                    needs = {"hub.thermalExpansion", "shaft.thermalExpansion"},
                    about = "Of the hub, for shrinking on")
            @Nullable
            Double assemblyTemperature) {}

    /** What friction holds, without the slip factor. */
    public record Holding(
            @Computed(about = "In slipping") @Nullable Double frictionCoefficient,

            @Computed(is = FORCE, needs = "frictionCoefficient", about = "At the grip pressure") @Nullable
            Double axialCapacity,

            @Computed(is = MOMENT, about = "At the grip pressure") @Nullable
            Double torqueCapacity,

            @Computed(is = MOMENT, about = "Cold, at the greatest interference") @Nullable
            Double maxTorqueCapacity,

            @Computed(is = FORCE, about = "To press it on or off") @Nullable
            Double pressForce,

            @Computed(about = "Axial capacity over the resultant force in the joint") @Nullable
            Double slipSafetyFactor,

            @Computed(is = FORCE, reported = false, about = "Resultant of torque and axial force in the joint")
            double slipForce) {}

    /** At the greatest interference. */
    public record Stresses(
            @Computed(is = STRESS, about = "Cold, at the hub's bore")
            double hubHoopStress,

            @Computed(is = STRESS, about = "Cold, at the shaft's bore or centre")
            double shaftHoopStress,

            @Computed(is = STRESS, about = "Greatest in any state")
            double hubVonMisesStress,

            @Computed(is = STRESS, about = "Greatest in any state")
            double shaftVonMisesStress,

            @Inline StaticStrength strength,

            @Computed(reported = false, about = "The hub's material")
            Material hub,

            @Computed(reported = false, about = "The shaft's material")
            Material shaft) {}
}
