package dev.proofload.analysis.pressure;

import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.fields.Range.FRACTION;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One isolated round opening, normal to the wall; in a formed head, on its axis. */
@Kind(
        name = "nozzle",
        about = "Opening in a vessel, with its neck and reinforcement",
        groups = {"PressurePart", "VesselPart"})
public record Nozzle(
        @Inline PipeSize neck,
        @Inline(without = {"testPressure", "stressRatio"}) PressureService conditions,

        @Field(orElse = "cylinder", about = "What the opening is in; sphere also for a hemispherical head")
        HostShape hostShape,

        @Field(is = LENGTH, about = "Inside diameter of the host, new")
        double hostInsideDiameter,

        @Field(is = LENGTH, about = "Least thickness of the host, after forming and undertolerance")
        double hostThickness,

        @Field(computedDefault = "material", about = "Of the host") @Nullable
        Material hostMaterial,

        @Field(computedDefault = "hostMaterial", about = "Of the pad") @Nullable
        Material padMaterial,

        @Field(range = AT_LEAST_ONE, orElse = "2", about = "Of an ellipsoidal host")
        double hostAxisRatio,

        @Field(is = LENGTH, about = "Of a torispherical host: inside, new") @Nullable
        Double hostCrownRadius,

        @Field(is = LENGTH, about = "Of a torispherical host: inside, new") @Nullable
        Double hostKnuckleRadius,

        @Field(
                is = LENGTH,
                computedDefault = "computed",
                about = "Of the seamless host, without allowance; give it for an opening in a cone or a knuckle")
        @Nullable
        Double hostRequiredThickness,

        @Field(orElse = "inserted", about = "Whether the neck passes through the wall")
        Attachment attachment,

        @Field(range = FRACTION, orElse = "1", about = "Of the neck's own seam")
        double jointEfficiency,

        @Field(range = FRACTION, orElse = "1", about = "Of a seam in the host that the opening cuts")
        double openingJointEfficiency,

        @Field(
                is = LENGTH,
                range = NOT_NEGATIVE,
                computedDefault = "unlimited",
                about = "Of the neck, from the host's outer face")
        @Nullable
        Double projection,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Of the neck, from the host's new inner face")
        double insideProjection,

        @Field(is = LENGTH, about = "Outside diameter of a reinforcing pad") @Nullable
        Double padDiameter,

        @Field(is = LENGTH, about = "Thickness of the pad") @Nullable
        Double padThickness,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Fillet at the neck")
        double weldLeg,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Fillet at the pad's rim")
        double padWeldLeg,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Fillet inside the vessel")
        double insideWeldLeg,

        @Field(orElse = "false", about = "It serves only for access or inspection")
        boolean accessOpening,

        @Field(orElse = "false", about = "The pressure fluctuates rapidly, so no small opening is exempt")
        boolean rapidPressureFluctuation)
        implements Analysable<Nozzle.Values>, Validated {

    /** The wall that the opening is in. */
    public enum HostShape {
        CYLINDER,
        SPHERE,
        ELLIPSOIDAL,
        TORISPHERICAL
    }

    /** How the neck meets the wall. */
    public enum Attachment {
        INSERTED,
        ABUTTING
    }

    /** The opening's corroded geometry, and the materials in force. */
    public record Values(
            @Inline PipeSize.Dimensions dimensions,
            @Inline PressureValues common,

            @Computed(is = LENGTH, about = "Bore of the corroded neck")
            double openingDiameter,

            @Computed(is = LENGTH, reported = false, about = "Nominal neck less corrosion")
            double neckWall,

            @Computed(is = LENGTH, reported = false, about = "Host less corrosion")
            double hostWall,

            @Computed(reported = false, about = "The host's material")
            Material host,

            @Computed(reported = false, about = "The pad's material")
            Material pad) {}

    @Override
    public void validate(Faults faults) {
        faults.allOrNone("padDiameter", "padThickness");
        if (padDiameter == null) {
            faults.idle("padWeldLeg");
        }
        if (hostShape != HostShape.ELLIPSOIDAL) {
            faults.forbid("unless `hostShape` is ellipsoidal", "hostAxisRatio");
        }
        if (hostShape != HostShape.TORISPHERICAL) {
            faults.forbid("unless `hostShape` is torispherical", "hostCrownRadius", "hostKnuckleRadius");
        } else if (hostRequiredThickness == null) {
            faults.need("for a torispherical host", "hostCrownRadius", "hostKnuckleRadius");
        }
        faults.rejectIf(
                hostCrownRadius != null && Slack.below(hostCrownRadius, hostInsideDiameter / 2),
                "hostCrownRadius",
                "it is smaller than the host's inside radius; correct it");
        faults.rejectIf(
                hostKnuckleRadius != null && Slack.above(hostKnuckleRadius, hostInsideDiameter / 2),
                "hostKnuckleRadius",
                "it is larger than the host's inside radius; correct it");
        faults.rejectIf(
                Slack.atMost(hostThickness, conditions.corrosionAllowance()),
                "hostThickness",
                "the corrosion allowance uses up the whole wall; thicken it");
    }

    @Override
    public Values analyse(Context context) {
        PipeSize.Dimensions size = neck.dimensions(context);
        if (Slack.above(size.outsideDiameter() - 2 * size.thickness(), hostInsideDiameter)) {
            throw new InvalidField(
                    "hostInsideDiameter", "the neck's bore is larger than the host; correct one of the two");
        }
        if (padDiameter != null && Slack.atMost(padDiameter, size.outsideDiameter())) {
            throw new InvalidField("padDiameter", "the pad is no wider than the neck; give its outside diameter");
        }
        double corrosion = conditions.corrosionAllowance();
        double neckWall = size.thickness() - corrosion;
        Material host = Objects.requireNonNullElse(hostMaterial, conditions.material());
        return new Values(
                size,
                conditions.values(0),
                size.outsideDiameter() - 2 * neckWall,
                neckWall,
                hostThickness - corrosion,
                host,
                padMaterial == null || padDiameter == null ? host : padMaterial);
    }
}
