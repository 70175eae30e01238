package dev.proofload.analysis.pressure;

import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Range;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import org.jspecify.annotations.Nullable;

/** A cylindrical or spherical shell under internal pressure. */
@Kind(
        name = "vessel-shell",
        about = "Cylindrical or spherical shell of a pressure vessel",
        groups = {"PressurePart", "PressureWall", "VesselPart", "VesselWall"})
@Alternatives(
        value = {"insideDiameter", "outsideDiameter"},
        required = true)
public record VesselShell(
        @Field(orElse = "cylinder", about = "Form of the shell")
        Shape shape,

        @Field(is = LENGTH, about = "Inside diameter, new") @Nullable
        Double insideDiameter,

        @Field(is = LENGTH, about = "Outside diameter") @Nullable
        Double outsideDiameter,

        @Field(is = LENGTH, about = "Nominal wall thickness")
        double thickness,

        @Inline PressureService conditions,
        @Inline Seam seam,

        @Field(range = Range.FRACTION, computedDefault = "jointEfficiency", about = "Ec of a cylinder's girth seams")
        @Nullable
        Double girthJointEfficiency)
        implements Analysable<PressureValues>, Validated {

    /** The form of a shell. */
    public enum Shape {
        CYLINDER,
        SPHERE
    }

    @Override
    public void validate(Faults faults) {
        faults.rejectIf(
                outsideDiameter != null && Slack.atMost(outsideDiameter, 2 * thickness),
                "thickness",
                "the wall leaves no bore; make it less than half of `outsideDiameter`");
        if (shape == Shape.SPHERE) {
            faults.forbid("on a sphere, where `jointEfficiency` stands for every seam", "girthJointEfficiency");
        }
    }

    @Override
    public PressureValues analyse(Context context) {
        return conditions.values(0);
    }
}
