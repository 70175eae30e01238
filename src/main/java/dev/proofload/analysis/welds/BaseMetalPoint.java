package dev.proofload.analysis.welds;

import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.fields.Computed;
import org.jspecify.annotations.Nullable;

/** A place where the weld loads one of the two parts. */
public record BaseMetalPoint(
        @Computed(about = "attached part or support") String part,

        @Computed(is = LENGTH, needs = "thickness", about = "Of that part") @Nullable
        Double partThickness,

        @Computed(is = STRESS, needs = "baseYieldStrength", about = "Of that part beside the weld") @Nullable
        Double partYieldStrength,

        @Computed(is = STRESS, needs = "baseTensileStrength", about = "Of that part beside the weld") @Nullable
        Double partTensileStrength,

        @Computed(about = "Weld lines that feed one section of it")
        double linesPerPlane,

        @Computed(is = FORCE_PER_LENGTH, about = "Magnitude, normal to the part's section")
        double normalForce,

        @Computed(is = FORCE_PER_LENGTH, about = "The same, but 0 where a standing part is pressed")
        double tensileForce,

        @Computed(is = FORCE_PER_LENGTH, about = "In the part's section")
        double shearForce) {}
