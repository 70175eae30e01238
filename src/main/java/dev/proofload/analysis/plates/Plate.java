package dev.proofload.analysis.plates;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT_PER_LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.abs;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A flat circular or annular plate under axisymmetric loads. Loads and deflection are positive down, sagging positive. */
@Kind(name = "plate", about = "Circular or annular plate under axisymmetric loads", groups = "Sloping")
public record Plate(
        @Field(about = "Material") Material material,
        @Field(is = LENGTH, about = "Of the rim") double outsideDiameter,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Of a central hole")
        double insideDiameter,

        @Field(is = LENGTH, about = "Uniform") double thickness,

        @Field(about = "How the rim is held; guided has no slope and no support")
        Edge outerEdge,

        @Field(orElse = "free", about = "How the hole's edge is held")
        Edge innerEdge,

        @Field(is = LENGTH, about = "Of one more simple support, on a circle") @Nullable
        Double supportDiameter,

        @Field(is = STRESS, range = ANY, orElse = "0", about = "Over the whole plate, but not the hole")
        double pressure,

        @Field(about = "Rings, central patches and bands") @Nullable
        List<Load> loads,

        @Field(
                is = MOMENT_PER_LENGTH,
                range = ANY,
                orElse = "0",
                about = "Radial moment at a simply supported or free rim")
        double outerEdgeMoment,

        @Field(is = MOMENT_PER_LENGTH, range = ANY, orElse = "0", about = "The same at the hole")
        double innerEdgeMoment,

        @Field(is = LENGTH, about = "Limit on the deflection") @Nullable
        Double deflectionLimit,

        @Field(is = ANGLE, about = "Limit on the slope") @Nullable
        Double slopeLimit)
        implements Analysable<PlateAnalysis.Values>, Validated {

    private static final int MOST_LOADS = 200;

    /** How an edge is held. */
    public enum Edge {
        SIMPLY_SUPPORTED(true, false),
        FIXED(true, true),
        FREE(false, false),
        GUIDED(false, true);

        final boolean supported;
        final boolean level;

        Edge(boolean supported, boolean level) {
            this.supported = supported;
            this.level = level;
        }
    }

    /** One load. */
    public record Load(
            @Field(about = "A force on a circle, a force on a central circle's area, or pressure between two circles")
            Type type,

            @Field(is = LENGTH, range = NOT_NEGATIVE, about = "Of a ring or a patch; a patch without it is a point")
            @Nullable
            Double diameter,

            @Field(is = FORCE, range = ANY, about = "Total of a ring or a patch") @Nullable
            Double force,

            @Field(is = STRESS, range = ANY, about = "On a band") @Nullable
            Double pressure,

            @Field(is = LENGTH, range = NOT_NEGATIVE, computedDefault = "the hole", about = "Where a band starts")
            @Nullable
            Double fromDiameter,

            @Field(is = LENGTH, computedDefault = "the rim", about = "Where it ends") @Nullable
            Double toDiameter)
            implements Validated {

        /** The sorts of load. */
        public enum Type {
            RING,
            PATCH,
            BAND
        }

        @Override
        public void validate(Faults faults) {
            List<String> all = List.of("diameter", "force", "pressure", "fromDiameter", "toDiameter");
            String when = "for a " + Choices.name(type);
            switch (type) {
                case RING -> faults.select(when, all, List.of("diameter", "force"), List.of());
                case PATCH -> faults.select(when, all, List.of("force"), List.of("diameter"));
                case BAND -> faults.select(when, all, List.of("pressure"), List.of("fromDiameter", "toDiameter"));
            }
        }
    }

    @Override
    public void validate(Faults faults) {
        faults.rejectIf(
                Slack.atLeast(insideDiameter, outsideDiameter),
                "insideDiameter",
                "the hole is as large as the plate; correct it");
        faults.rejectIf(applied().size() > MOST_LOADS, "loads", "list at most " + MOST_LOADS + " loads");
        if (solid()) {
            faults.forbid("on a plate without a hole", "innerEdge", "innerEdgeMoment");
        }
        faults.rejectIf(
                !outerEdge.supported && !innerEdge.supported && supportDiameter == null,
                "outerEdge",
                "nothing supports the plate; support an edge, or give `supportDiameter`");
        faults.rejectIf(
                outerEdge.level && outerEdgeMoment != 0,
                "outerEdgeMoment",
                "a fixed or guided edge takes up the moment itself; remove it");
        faults.rejectIf(
                innerEdge.level && innerEdgeMoment != 0,
                "innerEdgeMoment",
                "a fixed or guided edge takes up the moment itself; remove it");
        if (supportDiameter != null) {
            circle(faults, "supportDiameter", supportDiameter);
            double at = share(supportDiameter);
            faults.rejectIf(
                    (outerEdge.supported && at == 1) || (innerEdge.supported && at == share(insideDiameter)),
                    "supportDiameter",
                    "that edge is already supported; remove it");
        }
        for (int i = 0; i < applied().size(); i++) {
            validateLoad(faults, "loads." + (i + 1) + ".", applied().get(i));
        }
    }

    private void validateLoad(Faults faults, String path, Load load) {
        switch (load.type) {
            case RING -> circle(faults, path + "diameter", known(load.diameter));
            case PATCH -> {
                faults.rejectIf(!solid(), path + "type", "a patch needs a plate without a hole; use a ring or a band");
                onPlate(faults, path + "diameter", Objects.requireNonNullElse(load.diameter, insideDiameter));
            }
            case BAND -> {
                onPlate(faults, path + "fromDiameter", bandStart(load));
                onPlate(faults, path + "toDiameter", bandEnd(load));
                faults.rejectIf(
                        Slack.atLeast(bandStart(load), bandEnd(load)),
                        path + "fromDiameter",
                        "the band must start inside its end; correct it");
            }
        }
    }

    private void circle(Faults faults, String field, double diameter) {
        onPlate(faults, field, diameter);
        faults.rejectIf(
                solid() && Slack.below(diameter, thickness),
                field,
                "a circle smaller than the thickness is outside plate theory; for a load, use a patch");
    }

    private void onPlate(Faults faults, String field, double diameter) {
        faults.rejectIf(
                share(diameter) > 1 || share(diameter) < share(insideDiameter),
                field,
                "it is off the plate; correct it");
    }

    /** A diameter over that of the rim. What is within rounding of an edge is on it. */
    double share(double diameter) {
        double near = Slack.RELATIVE * outsideDiameter;
        if (abs(diameter - outsideDiameter) <= near) {
            return 1;
        }
        return (abs(diameter - insideDiameter) <= near ? insideDiameter : diameter) / outsideDiameter;
    }

    double bandStart(Load band) {
        return Objects.requireNonNullElse(band.fromDiameter, insideDiameter);
    }

    double bandEnd(Load band) {
        return Objects.requireNonNullElse(band.toDiameter, outsideDiameter);
    }

    boolean solid() {
        return insideDiameter == 0;
    }

    List<Load> applied() {
        return loads == null ? List.of() : loads;
    }

    @Override
    public PlateAnalysis.@Nullable Values analyse(Context context) {
        Double modulus = context.elasticModulus(material);
        return modulus == null
                ? null
                : new PlateAnalysis(this, modulus, known(context.poissonRatio(material))).values(context);
    }
}
