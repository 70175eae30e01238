package dev.proofload.analysis.strength;

import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FREQUENCY;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.POWER;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.section.Strut;
import dev.proofload.analysis.section.TwistLimits;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import org.jspecify.annotations.Nullable;

/** One cross-section of a round shaft. */
@Kind(
        name = "shaft",
        about = "Section of a round shaft: static strength, twist and fatigue at a notch",
        groups = {"Notched", "Twisted", "FatigueFactored"},
        details = Strut.class)
@Alternatives({"torque", "power"})
public record Shaft(
        @Field(about = "A round or a tube: the small side of a shoulder, the root of a groove")
        Section section,

        @Field(about = "Material; fatigue needs its `family` to be a steel, or `enduranceLimit`")
        Material material,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "Steady; tension positive")
        double axialForce,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "Steady resultant; its sign is ignored")
        double bendingMoment,

        @Field(is = MOMENT, range = ANY, computedDefault = "0", about = "Steady; its sign is ignored") @Nullable
        Double torque,

        @Field(is = POWER, range = ANY, about = "With `speed`, gives the steady torque") @Nullable
        Double power,

        @Field(is = FREQUENCY, range = NOT_NEGATIVE, about = "Of rotation") @Nullable
        Double speed,

        @Field(is = FORCE, range = NOT_NEGATIVE, orElse = "0", about = "Amplitude about the steady load")
        double alternatingAxialForce,

        @Field(is = MOMENT, range = NOT_NEGATIVE, computedDefault = "0", about = "Amplitude about the steady load")
        @Nullable
        Double alternatingMoment,

        @Field(is = MOMENT, range = NOT_NEGATIVE, orElse = "0", about = "Amplitude about the steady load")
        double alternatingTorque,

        @Field(
                computedDefault = "by `speed`; else true unless `alternatingMoment` is given",
                about = "It turns under `bendingMoment`, which then alternates")
        @Nullable
        Boolean rotating,

        @Field(
                with = {"shoulder", "groove", "largeDiameter", "kts", "kf", "kfAxial", "kfs"},
                about = "A shoulder, a groove, a cross hole, or given factors")
        @Nullable
        Notch notch,

        @Field(is = LENGTH, about = "Of the whole shaft; needed for twist, and in compression") @Nullable
        Double length,

        @Inline TwistLimits limits,

        @Field(table = "machine-design/surface-factors", orElse = "machined", about = "Finish")
        String surface,

        @Field(range = "[0.5, 1)", orElse = "0.99", about = "Of the endurance limit")
        double reliability,

        @Field(is = STRESS, computedDefault = "by Marin's factors", about = "Se, fully corrected but for the notch")
        @Nullable
        Double enduranceLimit,

        @Field(range = AT_LEAST_ONE, computedDefault = "designFactor", about = "Design factor in fatigue") @Nullable
        Double fatigueDesignFactor)
        implements Analysable<ShaftValues>, Validated {

    @Override
    public void validate(Faults faults) {
        faults.needAny(
                "torque",
                "power",
                "bendingMoment",
                "axialForce",
                "alternatingTorque",
                "alternatingMoment",
                "alternatingAxialForce");
        faults.rejectIf(power != null && orZero(speed) == 0, "speed", "`power` needs a `speed` above 0; add it");
        if (!round()) {
            return;
        }
        Section.forbidProperties(faults);
        if (notch != null) {
            faults.rejectIf(
                    notch.largeDiameter() != null && Slack.atMost(notch.largeDiameter(), section.outside()),
                    "notch.largeDiameter",
                    "it must be larger than the section's diameter; give the small side as `section`");
            faults.rejectIf(
                    notch.holeDiameter() != null && Slack.above(notch.holeDiameter(), section.outside() / 2),
                    "notch.holeDiameter",
                    "the hole is wider than half the shaft; correct it");
        }
    }

    private boolean round() {
        return section.shape() == Shape.ROUND || section.shape() == Shape.TUBE;
    }

    @Override
    public @Nullable ShaftValues analyse(Context context) {
        return round() ? new ShaftAnalysis(this, context).values() : null;
    }
}
