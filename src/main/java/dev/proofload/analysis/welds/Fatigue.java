package dev.proofload.analysis.welds;

import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.max;

import dev.proofload.analysis.InvalidField;
import dev.proofload.analysis.Maybe;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Extra;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Constant-amplitude cycling, in which all loads rise and fall together, and the detail that it stresses. */
@Alternatives({"peakStress", "stressRange"})
@Alternatives({"category", "detail"})
@Alternatives({"notchType", "kfs"})
public record Fatigue(
        @Field(about = "Over the design life") double cycles,

        @Field(range = "[-1, 1)", about = "Trough over peak: 0 repeated, -1 reversed")
        double loadRatio,

        @Field(orElse = "1", about = "The cycle's service peak over the element's loads")
        double peakFraction,

        @Field(
                is = STRESS,
                computedDefault = "from the loads",
                about = "Nominal stress in the base metal at the detail")
        @Nullable
        Double peakStress,

        @Field(is = STRESS, about = "Range of that stress") @Nullable
        Double stressRange,

        @Field(table = "aisc-360/fatigue-categories", about = "Stress category of AISC 360 Table A-3.1") @Nullable
        String category,

        @Field(about = "A detail of that table, from which the category follows") @Nullable
        Detail detail,

        @Field(is = LENGTH, about = "Of a re-entrant corner or an attachment's transition") @Nullable
        Double radius,

        @Field(is = LENGTH, about = "Of the loaded plate; for a cover plate, of the flange; for an attachment, its own")
        @Nullable
        Double thickness,

        @Field(is = LENGTH, about = "Of an attachment, along the stress") @Nullable
        Double length,

        @Field(is = LENGTH, range = NOT_NEGATIVE, about = "Unwelded width of a transverse-pjp") @Nullable
        Double rootFace,

        @Field(
                is = LENGTH,
                range = NOT_NEGATIVE,
                about = "Of a transverse-fillet, or the reinforcing fillet of a transverse-pjp")
        @Nullable
        Double legSize,

        @Field(orElse = "false", about = "Plain: uncoated weathering steel")
        boolean weathering,

        @Field(orElse = "false", about = "A re-entrant corner ground smooth, or a transverse-cjp ground flush")
        boolean ground,

        @Field(orElse = "false", about = "Hole: a pretensioned bolt is in it")
        boolean pretensioned,

        @Field(orElse = "false", about = "Backing is left in")
        boolean backing,

        @Field(orElse = "false", about = "The backing's tack welds are inside the groove")
        boolean tacksInside,

        @Field(orElse = "false", about = "Inspected by radiography or ultrasound")
        boolean inspected,

        @Field(orElse = "false", about = "Transverse-cjp at a change of size, no steeper than 1:2.5")
        boolean transition,

        @Field(orElse = "false", about = "Cover plate: it is wider than the flange")
        boolean widerThanFlange,

        @Field(orElse = "false", about = "Cover plate: it is welded across its ends")
        boolean endWelds,

        @Extra
        @Field(table = "machine-design/weld-notch-factors", about = "Gives Kfs for the endurance method")
        @Nullable
        String notchType,

        @Extra @Field(range = AT_LEAST_ONE, about = "Fatigue factor for the endurance method") @Nullable
        Double kfs)
        implements Validated {

    private static final List<String> FLAGS = List.of(
            "weathering",
            "ground",
            "pretensioned",
            "backing",
            "tacksInside",
            "inspected",
            "transition",
            "widerThanFlange",
            "endWelds");

    /** The details that the decision table knows. */
    public enum Detail {
        PLAIN,
        REENTRANT_CORNER,
        HOLE,
        PRETENSIONED_LAP,
        RIVETED_LAP,
        PIN_PLATE,
        LONGITUDINAL_WELD,
        LONGITUDINAL_PJP,
        INTERMITTENT_WELD,
        COVER_PLATE,
        END_CONNECTION,
        TRANSVERSE_CJP,
        TRANSVERSE_PJP,
        TRANSVERSE_FILLET,
        STIFFENER,
        RADIUSED_CJP_ATTACHMENT,
        ATTACHMENT,
        RADIUSED_ATTACHMENT,
        STUD,
        PLUG_WELD,
        THREAD
    }

    /** The stress at the detail, and the sizes that its category depends on. */
    public record Values(
            @Computed(is = STRESS, needs = "fatigue.peakStress", about = "Peak of the cycle in the base metal")
            @Nullable
            Double peakStress,

            @Computed(is = STRESS, needs = "fatigue.stressRange", about = "Range of the cycle in the base metal")
            @Nullable
            Double stressRange,

            @Computed(reported = false, about = "The detail as named, or as the categories C' and C'' imply it")
            @Nullable
            Detail fatigueDetail,

            @Computed(is = LENGTH, reported = false, needs = "fatigue.thickness", about = "Thickness at the detail")
            @Nullable
            Double detailThickness,

            @Computed(is = LENGTH, reported = false, needs = "fatigue.legSize", about = "Fillet at the detail")
            @Nullable
            Double detailLegSize,

            @Computed(
                    is = STRESS,
                    reported = false,
                    needs = "material.yieldStrength",
                    about = "Yield strength at the detail")
            @Nullable
            Double detailYieldStrength) {}

    /** The greatest and the least stress that the element's loads cause at the detail. */
    public record Extremes(double greatest, double least) {}

    @Override
    public void validate(Faults faults) {
        if (detail == null) {
            faults.idle(FLAGS.toArray(String[]::new));
        }
    }

    private @Nullable Detail effectiveDetail() {
        if ("C'".equals(category)) {
            return Detail.TRANSVERSE_PJP;
        }
        return "C''".equals(category) ? Detail.TRANSVERSE_FILLET : detail;
    }

    /** Whether the stress at the detail is the one that a weld across a standing plate passes on. */
    boolean acrossTheWeld() {
        return category != null
                || detail == Detail.TRANSVERSE_CJP
                || detail == Detail.TRANSVERSE_PJP
                || detail == Detail.TRANSVERSE_FILLET;
    }

    /** A weld lends its own thickness and leg to the details that are that very joint. */
    public Values values(
            @Nullable Extremes extremes,
            @Nullable Double yieldStrength,
            @Nullable Double weldThickness,
            @Nullable Double weldLeg) {
        Double peak = Maybe.either(peakStress, Maybe.ratio(stressRange, 1 - loadRatio));
        if (peak == null && extremes != null) {
            peak = peakFraction * max(extremes.greatest, loadRatio < 0 ? -extremes.least : 0);
        }
        Detail at = effectiveDetail();
        boolean ownJoint = at == Detail.END_CONNECTION || at == Detail.TRANSVERSE_PJP || at == Detail.TRANSVERSE_FILLET;
        Double plate = Maybe.either(thickness, ownJoint ? weldThickness : null);
        if (rootFace != null && plate != null && Slack.above(rootFace, plate)) {
            throw new InvalidField("fatigue.rootFace", "it is wider than the plate is thick; correct it");
        }
        Double leg = Maybe.either(legSize, ownJoint ? weldLeg : null);
        return new Values(
                peak,
                Maybe.product(peak, 1 - loadRatio),
                at,
                plate,
                at == Detail.TRANSVERSE_PJP ? Double.valueOf(orZero(leg)) : leg,
                yieldStrength);
    }
}
