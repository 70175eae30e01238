package dev.proofload.analysis.pressure;

import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.design.Kind;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A formed or flat head, or a cone, under internal pressure. */
@Kind(
        name = "vessel-head",
        about = "Ellipsoidal, torispherical, hemispherical, conical or flat head",
        groups = {"PressurePart", "PressureWall", "VesselPart", "VesselWall"})
@Alternatives(
        value = {"insideDiameter", "outsideDiameter", "gasketDiameter+gasketMomentArm+boltLoad"},
        required = true)
public record VesselHead(
        @Field(about = "Form of the head") Shape shape,

        @Field(is = LENGTH, about = "Inside diameter, new; of a cone, at the large end") @Nullable
        Double insideDiameter,

        @Field(is = LENGTH, about = "Outside diameter; not for a flat head") @Nullable
        Double outsideDiameter,

        @Field(is = LENGTH, about = "Least thickness after forming")
        double thickness,

        @Inline PressureService conditions,
        @Inline Seam seam,

        @Field(range = AT_LEAST_ONE, orElse = "2", about = "Ellipsoidal: diameter over twice the depth")
        double axisRatio,

        @Field(is = LENGTH, about = "Torispherical: inside, new") @Nullable
        Double crownRadius,

        @Field(is = LENGTH, about = "Torispherical: inside, new") @Nullable
        Double knuckleRadius,

        @Field(is = ANGLE, range = "(0, 90 deg)", about = "Conical: half the apex angle") @Nullable
        Double halfApexAngle,

        @Field(orElse = "false", about = "Conical: its junctions were checked elsewhere")
        boolean junctionsChecked,

        @Field(about = "Flat: C of Figure UG-34") @Nullable Double attachmentFactor,

        @Field(is = LENGTH, about = "Bolted cover: diameter at the gasket reaction") @Nullable
        Double gasketDiameter,

        @Field(is = LENGTH, range = NOT_NEGATIVE, about = "Bolted cover: hG") @Nullable
        Double gasketMomentArm,

        @Field(is = FORCE, about = "Bolted cover: W in operation") @Nullable
        Double boltLoad,

        @Field(is = FORCE, about = "Bolted cover: W at gasket seating") @Nullable
        Double seatingBoltLoad)
        implements Analysable<VesselHead.Values>, Validated {

    private static final List<String> BY_SHAPE = List.of(
            "outsideDiameter",
            "axisRatio",
            "crownRadius",
            "knuckleRadius",
            "halfApexAngle",
            "junctionsChecked",
            "attachmentFactor",
            "gasketDiameter",
            "seatingBoltLoad");

    /** The form of a head. */
    public enum Shape {
        ELLIPSOIDAL,
        TORISPHERICAL,
        HEMISPHERICAL,
        CONICAL,
        FLAT
    }

    /** The head's pressure and skirt. */
    public record Values(
            @Inline PressureValues common,

            @Computed(is = LENGTH, reported = false, about = "Outside diameter of the skirt") @Nullable
            Double skirtDiameter) {}

    @Override
    public void validate(Faults faults) {
        String when = "on a head that is " + Choices.name(shape);
        switch (shape) {
            case ELLIPSOIDAL -> faults.select(when, BY_SHAPE, List.of(), List.of("outsideDiameter", "axisRatio"));
            case TORISPHERICAL ->
                faults.select(when, BY_SHAPE, List.of("crownRadius", "knuckleRadius"), List.of("outsideDiameter"));
            case HEMISPHERICAL -> faults.select(when, BY_SHAPE, List.of(), List.of("outsideDiameter"));
            case CONICAL ->
                faults.select(when, BY_SHAPE, List.of("halfApexAngle"), List.of("outsideDiameter", "junctionsChecked"));
            case FLAT ->
                faults.select(
                        when,
                        BY_SHAPE,
                        List.of("attachmentFactor"),
                        gasketDiameter == null ? List.of() : List.of("gasketDiameter", "seatingBoltLoad"));
        }
        Double skirt = skirtDiameter();
        if (skirt != null) {
            double radius = skirt / 2 - thickness;
            faults.rejectIf(
                    Slack.atMost(skirt, 2 * thickness),
                    "thickness",
                    "the wall leaves no bore; make it less than half of `outsideDiameter`");
            faults.rejectIf(
                    knuckleRadius != null && Slack.above(knuckleRadius, radius),
                    "knuckleRadius",
                    "it is larger than the head's inside radius; correct it");
            faults.rejectIf(
                    crownRadius != null && Slack.below(crownRadius, radius),
                    "crownRadius",
                    "it is smaller than the head's inside radius; correct it");
        }
    }

    private @Nullable Double skirtDiameter() {
        return Maybe.either(outsideDiameter, Maybe.map(insideDiameter, inside -> inside + 2 * thickness));
    }

    @Override
    public Values analyse(Context context) {
        return new Values(conditions.values(0), skirtDiameter());
    }
}
