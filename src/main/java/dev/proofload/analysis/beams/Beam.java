package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static java.lang.Math.abs;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.section.Wall;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Quantity;
import dev.proofload.units.Slack;
import dev.proofload.units.UnitSystem;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A straight beam bent about x. Forces and deflections are positive downward, couples clockwise, sagging positive. */
@Kind(
        name = "beam",
        about = "Straight beam on any supports: stress, deflection, and a vibrating mass",
        groups = "Sloping",
        details = Wall.class)
@Alternatives(
        value = {"length+section", "segments"},
        required = true)
public record Beam(
        @Field(about = "Material") Material material,

        @Field(is = LENGTH, about = "Whole length; positions run from the left end") @Nullable
        Double length,

        @Field(
                with = {"filletRadius", "shearArea", "torsionModulus"},
                about = "Cross-section; a custom one needs `ix` and `sx`")
        @Nullable
        Section section,

        @Field(about = "Of a stepped beam, from left to right") @Nullable
        List<Segment> segments,

        @Field(about = "At least one fixed or two pinned") List<Support> supports,

        @Field(about = "Point forces, couples and distributed loads") @Nullable
        List<Load> loads,

        @Field(orElse = "false", about = "Adds the beam's own weight")
        boolean selfWeight,

        @Field(
                is = LENGTH,
                range = NOT_NEGATIVE,
                computedDefault = "the mass, else the first point force",
                about = "Where the probe values are read")
        @Nullable
        Double probePosition,

        @Field(is = LENGTH, about = "Limit on the deflection") @Nullable
        Double deflectionLimit,

        @Field(is = ANGLE, about = "Limit on the slope") @Nullable
        Double slopeLimit,

        @Field(is = ANGLE, about = "Limit on the slope at the supports") @Nullable
        Double supportSlopeLimit,

        @Field(about = "Limit on each span's deflection: 360 for L/360") @Nullable
        Double spanDeflectionRatio,

        @Field(orElse = "false", about = "Twist and sideways movement are prevented all along")
        boolean laterallyBraced,

        @Inline CarriedMass carried)
        implements Analysable<BeamValues>, Validated {

    private static final int MOST_SUPPORTS = 50;
    private static final int MOST_ITEMS = 500;

    /** A stretch of one section. */
    public record Segment(
            @Field(is = LENGTH, about = "Of this stretch") double length,

            @Field(
                    with = {"filletRadius", "shearArea", "torsionModulus"},
                    about = "Its cross-section")
            Section section) {}

    /** A support. */
    public record Support(
            @Field(is = LENGTH, range = NOT_NEGATIVE, about = "From the left end")
            double position,

            @Field(orElse = "pinned", about = "Whether it also holds the slope")
            Type type) {
        /** The sorts of support. */
        public enum Type {
            PINNED,
            FIXED
        }

        boolean fixed() {
            return type == Type.FIXED;
        }
    }

    /** A point force, a couple, or a linearly varying load. */
    @Alternatives(
            value = {"force", "moment", "intensity"},
            required = true)
    public record Load(
            @Field(is = LENGTH, range = NOT_NEGATIVE, about = "Of a force or a couple") @Nullable
            Double position,

            @Field(is = FORCE, range = ANY, about = "Downward") @Nullable
            Double force,

            @Field(is = MOMENT, range = ANY, about = "Clockwise") @Nullable
            Double moment,

            @Field(is = FORCE_PER_LENGTH, range = ANY, about = "Downward, where a distributed load starts") @Nullable
            Double intensity,

            @Field(is = FORCE_PER_LENGTH, range = ANY, computedDefault = "intensity", about = "Where it ends") @Nullable
            Double endIntensity,

            @Field(
                    is = LENGTH,
                    range = NOT_NEGATIVE,
                    computedDefault = "the left end",
                    about = "Start of a distributed load")
            @Nullable
            Double from,

            @Field(is = LENGTH, range = NOT_NEGATIVE, computedDefault = "the right end", about = "Its end") @Nullable
            Double to)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            if (intensity == null) {
                faults.need("for a force or a couple", "position");
                faults.forbid("for a force or a couple", "endIntensity", "from", "to");
            } else {
                faults.forbid("for a distributed load, which has `from` and `to`", "position");
            }
        }
    }

    @Override
    public void validate(Faults faults) {
        faults.rejectIf(
                stretches().isEmpty() || stretches().size() > MOST_ITEMS,
                "segments",
                "list from 1 to " + MOST_ITEMS + " segments");
        faults.rejectIf(supports.size() > MOST_SUPPORTS, "supports", "list at most " + MOST_SUPPORTS + " supports");
        faults.rejectIf(applied().size() > MOST_ITEMS, "loads", "list at most " + MOST_ITEMS + " loads");
        faults.rejectIf(
                supports.size() < 2 && supports.stream().noneMatch(Support::fixed),
                "supports",
                "the beam could move; give one fixed support or two pinned ones");
        if (faults.any()) {
            return;
        }
        for (int i = 0; i < stretches().size(); i++) {
            String path = segments == null ? "section." : "segments." + (i + 1) + ".section.";
            if (stretches().get(i).section().shape() == Shape.CUSTOM) {
                faults.need("for a custom section", path + "ix", path + "sx");
                faults.need(
                        "for the weight of a custom section",
                        selfWeight ? new String[] {path + "area"} : new String[0]);
            }
        }
        for (int i = 0; i < supports.size(); i++) {
            String path = "supports." + (i + 1) + ".position";
            onBeam(faults, path, supports.get(i).position());
            faults.rejectIf(
                    supportAt(supports.get(i).position()) < i, path, "another support is already there; remove one");
        }
        for (int i = 0; i < applied().size(); i++) {
            Load load = applied().get(i);
            String path = "loads." + (i + 1) + ".";
            onBeam(faults, path + "position", load.position);
            onBeam(faults, path + "to", load.to);
            faults.rejectIf(
                    load.intensity != null
                            && Objects.requireNonNullElse(load.to, span()) - orZero(load.from) <= samePoint(),
                    path + "from",
                    "the load must start before it ends; correct `from` or `to`");
        }
        onBeam(faults, "probePosition", probePosition);
        onBeam(faults, "massPosition", carried.massPosition());
        faults.rejectIf(
                carried.massPosition() != null && supportAt(carried.massPosition()) >= 0,
                "massPosition",
                "a mass on a support cannot vibrate; move it");
    }

    private void onBeam(Faults faults, String field, @Nullable Double position) {
        faults.rejectIf(
                position != null && position > span() + samePoint(),
                field,
                "it is beyond the beam's end at " + Quantity.of(span(), LENGTH).format(UnitSystem.SI) + "; correct it");
    }

    List<Segment> stretches() {
        return segments != null ? segments : List.of(new Segment(known(length), Objects.requireNonNull(section)));
    }

    List<Load> applied() {
        return loads == null ? List.of() : loads;
    }

    double span() {
        return stretches().stream().mapToDouble(Segment::length).sum();
    }

    /** Positions nearer than this are one point. */
    double samePoint() {
        return Slack.RELATIVE * span();
    }

    /** The index of the first support at a position, or -1. */
    int supportAt(double position) {
        double near = samePoint();
        return IntStream.range(0, supports.size())
                .filter(i -> abs(supports.get(i).position() - position) <= near)
                .findFirst()
                .orElse(-1);
    }

    @Override
    public @Nullable BeamValues analyse(Context context) {
        Double modulus = context.elasticModulus(material);
        return modulus == null || (selfWeight && material.density() == null)
                ? null
                : new BeamAnalysis(this, modulus, context).values();
    }
}
