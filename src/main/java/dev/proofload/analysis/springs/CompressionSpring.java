package dev.proofload.analysis.springs;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.fields.Range.FRACTION;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FREQUENCY;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.EndCondition;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import dev.proofload.units.Quantity;
import dev.proofload.units.Slack;
import dev.proofload.units.UnitSystem;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cylindrical, cold-wound spring of round wire and constant pitch, loaded along its axis. */
@Kind(
        name = "compression-spring",
        about = "Helical compression spring: stress at solid height, buckling, surge and fatigue",
        groups = "FatigueFactored")
@Alternatives(
        value = {"outsideDiameter", "meanDiameter", "insideDiameter"},
        required = true)
@Alternatives(
        value = {"totalCoils", "activeCoils"},
        required = true)
public record CompressionSpring(
        @Field(table = Wire.TABLE, about = "Sort of wire; needed unless `material` is given") @Nullable
        String wire,

        @Field(about = "Its tensile strength, density, family and elastic constants replace the wire's") @Nullable
        Material material,

        @Field(is = LENGTH, about = "d") double wireDiameter,
        @Field(is = LENGTH, about = "Of the coil") @Nullable Double outsideDiameter,

        @Field(is = LENGTH, about = "Of the coil, D") @Nullable
        Double meanDiameter,

        @Field(is = LENGTH, about = "Of the coil") @Nullable Double insideDiameter,
        @Field(about = "Nt") @Nullable Double totalCoils,
        @Field(about = "Na") @Nullable Double activeCoils,

        @Field(about = "Form of the ends; squared is also called closed")
        Ends ends,

        @Field(is = LENGTH, about = "L0") double freeLength,

        @Field(is = FORCE, about = "Largest working compression") @Nullable
        Double load,

        @Field(
                is = FORCE,
                range = NOT_NEGATIVE,
                about = "Smallest of the cycle; below `load` it turns on the fatigue check")
        @Nullable
        Double minLoad,

        @Field(orElse = "false", about = "Preset by closing it solid")
        boolean setRemoved,

        @Field(
                range = FRACTION,
                computedDefault = "by wire",
                about = "Permitted static shear stress over tensile strength")
        @Nullable
        Double shearRatio,

        @Field(orElse = "false", about = "A stop keeps it from ever closing, in assembly too")
        boolean travelStop,

        @Field(orElse = "fixed-fixed", about = "How the seats hold the ends; the default is the most favourable")
        EndCondition endCondition,

        @Field(range = AT_LEAST_ONE, orElse = "1", about = "Margin on the stable length; cautious designers take 5")
        double bucklingFactor,

        @Field(is = LENGTH, about = "Of a rod inside it") @Nullable
        Double rodDiameter,

        @Field(is = LENGTH, about = "Of a hole around it") @Nullable
        Double holeDiameter,

        @Field(
                is = LENGTH,
                range = NOT_NEGATIVE,
                orElse = "0",
                about = "Least diametral clearance to the rod or the hole")
        double clearance,

        @Field(orElse = "false", about = "Shot-peened") boolean peened,

        @Field(orElse = "gerber", about = "How mean stress counts in fatigue")
        Criterion fatigueCriterion,

        @Field(
                is = STRESS,
                computedDefault = "from Zimmerli's data",
                about = "In fully reversed shear, for this wire as finished")
        @Nullable
        Double shearEnduranceLimit,

        @Field(is = FREQUENCY, range = NOT_NEGATIVE, about = "Of the working stroke") @Nullable
        Double excitationFrequency,

        @Field(range = AT_LEAST_ONE, computedDefault = "designFactor", about = "Design factor in fatigue; 1.5 is usual")
        @Nullable
        Double fatigueDesignFactor)
        implements Analysable<SpringValues>, Validated {

    /** The form of the ends, after Shigley's Mechanical Engineering Design, 10th ed., Table 10-1. */
    public enum Ends {
        PLAIN(0, false),
        PLAIN_GROUND(1, true),
        SQUARED(2, false),
        SQUARED_GROUND(2, true);

        private final int deadCoils;
        private final boolean ground;

        Ends(int deadCoils, boolean ground) {
            this.deadCoils = deadCoils;
            this.ground = ground;
        }
    }

    /** A line of failure in fatigue. */
    public enum Criterion {
        GERBER,
        GOODMAN,
        SINES
    }

    @Override
    public void validate(Faults faults) {
        faults.needAny("wire", "material");
        String diameter = Stream.of("outsideDiameter", "meanDiameter")
                .filter(faults::given)
                .findFirst()
                .orElse("insideDiameter");
        faults.rejectIf(
                Slack.atMost(coilDiameter(), wireDiameter),
                diameter,
                "the coil leaves no room inside; make it wider, or the wire thinner");
        faults.rejectIf(active() <= 0, "totalCoils", "these ends leave no active coil; add coils");
        faults.rejectIf(
                Slack.atMost(freeLength, solidLength()),
                "freeLength",
                "the spring is already solid, at "
                        + Quantity.of(solidLength(), LENGTH).format(UnitSystem.SI) + "; lengthen it");
        if (minLoad != null || travelStop) {
            faults.need("with `minLoad` or `travelStop`", "load");
        }
        faults.rejectIf(
                minLoad != null && load != null && Slack.above(minLoad, load),
                "minLoad",
                "it is above `load`; swap the two");
        if (!cycled()) {
            faults.idle("peened", "fatigueCriterion");
        }
        if (rodDiameter == null && holeDiameter == null) {
            faults.idle("clearance");
        }
    }

    double coilDiameter() {
        if (meanDiameter != null) {
            return meanDiameter;
        }
        return outsideDiameter != null ? outsideDiameter - wireDiameter : known(insideDiameter) + wireDiameter;
    }

    double active() {
        return activeCoils != null ? activeCoils : known(totalCoils) - ends.deadCoils;
    }

    double total() {
        return active() + ends.deadCoils;
    }

    double solidLength() {
        return wireDiameter * (total() + (ends.ground ? 0 : 1));
    }

    double pitch() {
        return switch (ends) {
            case PLAIN -> (freeLength - wireDiameter) / active();
            case PLAIN_GROUND -> freeLength / (active() + 1);
            case SQUARED -> (freeLength - 3 * wireDiameter) / active();
            case SQUARED_GROUND -> (freeLength - 2 * wireDiameter) / active();
        };
    }

    boolean cycled() {
        return minLoad != null && load != null && Slack.below(minLoad, load);
    }

    @Override
    public SpringValues analyse(Context context) {
        return SpringAnalysis.of(this, Wire.of(this, context), context);
    }
}
