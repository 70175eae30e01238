package dev.proofload.analysis.welds;

import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One group of welds of one size, lying in a plane and treated as lines. */
@Kind(
        name = "weld",
        about = "Group of fillet or groove welds, by the elastic method",
        groups = {"FatigueLoaded", "FatigueFactored"},
        details = {WeldPoint.class, BaseMetalPoint.class})
@Alternatives({"legSize", "throat"})
public record Weld(
        @Field(orElse = "fillet", about = "Fillet, or groove of partial or complete joint penetration")
        WeldType weldType,

        @Field(
                computedDefault = "lap for a fillet, else butt",
                about =
                        "Lap: both parts lie in the weld's plane. Tee: the attached part stands on it. Butt: both stand")
        @Nullable
        Joint joint,

        @Field(is = LENGTH, about = "Of a fillet") @Nullable Double legSize,

        @Field(is = LENGTH, about = "Of a fillet or a pjp; a cjp has that of the thinner part") @Nullable
        Double throat,

        @Inline WeldPattern layout,

        @Field(
                range = AT_LEAST_ONE,
                orElse = "1",
                about = "Identical groups that share the load, as on both faces of a plate")
        int count,

        @Inline WeldLoads loads,

        @Field(about = "E60 to E120; also E7018 or E70XX") @Nullable
        String electrode,

        @Field(about = "Of the attached part") @Nullable Material material,

        @Field(is = LENGTH, about = "Of the attached part") @Nullable
        Double thickness,

        @Field(computedDefault = "material", about = "Of the other part") @Nullable
        Material supportMaterial,

        @Field(is = LENGTH, about = "Of the other part, which goes unchecked without it") @Nullable
        Double supportThickness,

        @Field(
                computedDefault = "count; twice that where lines flank one plate",
                about = "Weld lines that feed one section of the attached part")
        @Nullable
        Double weldsPerPlane,

        @Field(computedDefault = "count", about = "The same for the support; 0.5 where one line loads two sections")
        @Nullable
        Double supportWeldsPerPlane,

        @Field(is = AREA, about = "The attached part's own effective cross-section") @Nullable
        Double partArea,

        @Field(orElse = "asd", about = "Loads are factored for lrfd, and service loads for asd")
        DesignMethod designMethod,

        @Field(orElse = "true", about = "False declines the increase for load across a fillet")
        boolean directionalIncrease,

        @Field(computedDefault = "true for a box", about = "The weld holds the end of a rectangular hollow section")
        @Nullable
        Boolean rectangularHssEnd,

        @Field(orElse = "true", about = "False for welds that take their load along their length, as web to flange")
        boolean endLoaded,

        @Field(orElse = "false", about = "A lap fillet is specified to be built out to the full edge")
        boolean builtOut,

        @Field(is = STRESS, about = "Limit on the throat stress") @Nullable
        Double allowableShearStress,

        @Field(
                with = {"notchType", "kfs"},
                about = "Turns on the fatigue checks")
        @Nullable
        Fatigue fatigue,

        @Field(range = AT_LEAST_ONE, computedDefault = "designFactor", about = "Design factor of the endurance method")
        @Nullable
        Double fatigueDesignFactor)
        implements Analysable<WeldValues>, Validated {

    /** The sorts of weld. */
    public enum WeldType {
        FILLET,
        PJP,
        CJP
    }

    /** How the parts meet. */
    public enum Joint {
        LAP,
        TEE,
        BUTT
    }

    @Override
    public void validate(Faults faults) {
        String when = "for a " + Choices.name(weldType) + " weld";
        switch (weldType) {
            case FILLET -> faults.needAny("legSize", "throat");
            case PJP -> faults.select(when, List.of("legSize", "throat"), List.of("throat"), List.of());
            case CJP -> faults.select(when, List.of("legSize", "throat", "thickness"), List.of("thickness"), List.of());
        }
        boolean fillet = weldType == WeldType.FILLET;
        faults.rejectIf(
                joint == (fillet ? Joint.BUTT : Joint.LAP),
                "joint",
                "this joint is not possible " + when + "; use tee or " + (fillet ? "lap" : "butt"));
        faults.rejectIf(
                weldType == WeldType.PJP && throat != null && thickness != null && Slack.above(throat, thickness),
                "throat",
                "it is deeper than the part is thick; correct it");
        if (!fillet) {
            faults.idle("directionalIncrease", "endLoaded", "builtOut");
        }
    }

    @Override
    public WeldValues analyse(Context context) {
        return new WeldAnalysis(this, context).values();
    }
}
