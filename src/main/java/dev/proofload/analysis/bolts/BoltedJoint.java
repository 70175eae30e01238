package dev.proofload.analysis.bolts;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.fields.Range.FRACTION;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.abs;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Equal preloaded bolts or cap screws that clamp a metal-to-metal joint in tension. */
@Kind(
        name = "bolted-joint",
        about = "Preloaded bolts in tension: proof load, separation and fatigue",
        groups = "FatigueFactored")
@Alternatives({"preloadFraction", "preload", "tighteningTorque"})
public record BoltedJoint(
        @Field(about = "Such as M12, M12x1.25, 1/2-13 or 5/8-18 UNF")
        String thread,

        @Field(table = BoltAnalysis.GRADES, about = "Needed unless `proofStrength` is given") @Nullable
        String grade,

        @Field(is = STRESS, computedDefault = "by grade", about = "Sp") @Nullable
        Double proofStrength,

        @Field(
                is = STRESS,
                computedDefault = "by grade, for rolled threads",
                about = "Se, fully corrected, with the thread's notch in it")
        @Nullable
        Double enduranceLimit,

        @Field(about = "Of the bolt: its E, tensile strength and family replace those of bolt steel") @Nullable
        Material material,

        @Field(about = "What is clamped, from the head down, washers included") @Nullable
        List<Layer> layers,

        @Field(about = "The tapped member of a cap screw, with its threaded depth; without it there is a nut") @Nullable
        Layer tapped,

        @Field(is = LENGTH, about = "Under the head; needed with `layers`") @Nullable
        Double length,

        @Field(is = LENGTH, computedDefault = "by formula", about = "Give `length` for a fully threaded screw")
        @Nullable
        Double threadLength,

        @Field(is = LENGTH, computedDefault = "1.5 diameters", about = "Of the washer face under head and nut")
        @Nullable
        Double bearingDiameter,

        @Field(is = LENGTH, computedDefault = "0.9 diameters; unified 0.875", about = "Of the nut") @Nullable
        Double nutHeight,

        @Field(is = LENGTH, about = "From the bolt's axis to the nearest free edge") @Nullable
        Double edgeDistance,

        @Field(range = "(0, 1)", computedDefault = "from the layers", about = "C: the bolt's share of an external load")
        @Nullable
        Double jointConstant,

        @Field(
                computedDefault = "0.75, from the table bolt-design/preloads",
                about = "Of the proof load; 0.75 suits a joint that is reopened, 0.90 a permanent one")
        @Nullable
        Double preloadFraction,

        @Field(is = FORCE, about = "Of one bolt") @Nullable Double preload,
        @Field(is = MOMENT, about = "Of one bolt") @Nullable Double tighteningTorque,

        @Field(orElse = "0.2", about = "K; 0.18 if lubricated")
        double nutFactor,

        @Field(range = AT_LEAST_ONE, orElse = "1", about = "N")
        int boltCount,

        @Field(is = LENGTH, about = "On which the bolts are evenly spaced") @Nullable
        Double boltCircleDiameter,

        @Field(is = FORCE, range = NOT_NEGATIVE, orElse = "0", about = "Largest external tension on the whole joint")
        double axialForce,

        @Field(is = MOMENT, range = NOT_NEGATIVE, orElse = "0", about = "Largest moment that tilts the joint")
        double bendingMoment,

        @Field(is = FORCE, range = ANY, computedDefault = "axialForce", about = "The other end of the cycle") @Nullable
        Double minAxialForce,

        @Field(
                is = MOMENT,
                range = ANY,
                computedDefault = "bendingMoment",
                about = "The other end of the cycle; the negative of the largest if it rotates")
        @Nullable
        Double minBendingMoment,

        @Field(range = "(0, 0.25]", about = "Standard deviation over mean of the preload; 0.09 lubricated, 0.15 dry")
        @Nullable
        Double preloadScatter,

        @Field(range = FRACTION, orElse = "0.05", about = "Limit on the chance that a bolt passes its proof load")
        double overProofChanceLimit,

        @Field(range = AT_LEAST_ONE, computedDefault = "designFactor", about = "Design factor in fatigue") @Nullable
        Double fatigueDesignFactor)
        implements Analysable<BoltValues>, Validated {

    /** A clamped member. */
    @Alternatives(
            value = {"elasticModulus", "material"},
            required = true)
    public record Layer(
            @Field(is = LENGTH, about = "Along the bolt") double thickness,
            @Field(is = STRESS, about = "E") @Nullable Double elasticModulus,
            @Field(about = "Gives E") @Nullable Material material)
            implements Validated {
        @Override
        public void validate(Faults faults) {
            faults.rejectIf(
                    material != null && material.elasticModulus() == null,
                    "material",
                    "it has no `elasticModulus`; give one");
        }

        double modulus(Context context) {
            return known(material == null ? elasticModulus : context.elasticModulus(material));
        }
    }

    @Override
    public void validate(Faults faults) {
        faults.needAny("grade", "proofStrength");
        if (layers != null) {
            faults.need("with `layers`", "length");
            faults.rejectIf(layers.isEmpty(), "layers", "list at least one layer, or remove `layers`");
            faults.rejectIf(
                    length != null && Slack.atMost(length, stack()),
                    "length",
                    "the bolt does not reach through the layers; lengthen it");
        } else if (tapped != null) {
            faults.need("with `tapped`", "layers");
        }
        // 2M/(R*N) is exact from three bolts on, and wrong for two.
        faults.rejectIf(
                bendingMoment > 0 && (boltCircleDiameter == null || boltCount < 3),
                "bendingMoment",
                "it needs a `boltCircleDiameter` and a `boltCount` of 3 or more");
        faults.rejectIf(
                minAxialForce != null && Slack.above(minAxialForce, axialForce),
                "minAxialForce",
                "it is above `axialForce`; swap the two");
        faults.rejectIf(
                minBendingMoment != null && Slack.above(abs(minBendingMoment), bendingMoment),
                "minBendingMoment",
                "it is larger than `bendingMoment`; swap the two");
        if (preloadScatter == null) {
            faults.idle("overProofChanceLimit");
        }
    }

    /** The thickness of all layers. */
    double stack() {
        return layers == null
                ? 0
                : layers.stream().mapToDouble(Layer::thickness).sum();
    }

    /** At the worst bolt. The joint stays closed, and tilts about a diameter of the circle. */
    double perBolt(double force, double moment) {
        return force / boltCount + (moment == 0 ? 0 : 4 * moment / (boltCount * known(boltCircleDiameter)));
    }

    @Override
    public @Nullable BoltValues analyse(Context context) {
        return new BoltAnalysis(this, context).values();
    }
}
