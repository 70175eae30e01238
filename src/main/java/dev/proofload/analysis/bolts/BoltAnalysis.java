package dev.proofload.analysis.bolts;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.sin;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.analysis.Maybe;
import dev.proofload.design.Material;
import dev.proofload.tables.Table;
import dev.proofload.units.Measure;
import dev.proofload.units.Slack;
import java.util.Objects;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** Preload and load sharing, after Shigley's Mechanical Engineering Design, 10th ed., chapter 8. */
final class BoltAnalysis {
    static final String GRADES = "bolt-design/grades";

    private static final NormalDistribution NORMAL = new NormalDistribution();

    private final BoltedJoint joint;
    private final Context context;
    private final ScrewThread thread;
    private final Material material;
    private final Table.@Nullable Row grade;

    BoltAnalysis(BoltedJoint joint, Context context) {
        this.joint = joint;
        this.context = context;
        thread = ScrewThread.of(joint.thread(), context);
        material = Objects.requireNonNullElse(joint.material(), Material.unknown("material"));
        grade = context.table(GRADES).rows(Objects.toString(joint.grade(), "")).stream()
                .filter(row -> Slack.within(
                        thread.diameter(), row.number("minDiameter", LENGTH), row.number("maxDiameter", LENGTH)))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Double ofGrade(String column) {
        return grade == null ? null : grade.optionalNumber(column, STRESS);
    }

    /** Null where the grade has no proof strength for this diameter. */
    @Nullable
    BoltValues values() {
        context.material("", material.orFamily("bolt-steel"));
        Double proofStrength = Maybe.either(joint.proofStrength(), ofGrade("proofStrength"));
        if (proofStrength == null) {
            return null;
        }
        Double strength = Maybe.either(material.tensileStrength(), ofGrade("tensileStrength"));
        if (strength != null && Slack.atLeast(proofStrength, strength)) {
            throw new InvalidField(
                    joint.proofStrength() == null ? "material" : "proofStrength",
                    "the proof strength must be below the tensile strength; correct one of the two");
        }
        context.orAssume("proofStrength", joint.proofStrength(), proofStrength);
        double area = thread.stressArea();
        double proof = area * proofStrength;
        double lever = joint.nutFactor() * thread.diameter();
        Double stated = Maybe.either(joint.preload(), Maybe.ratio(joint.tighteningTorque(), lever));
        double preload = stated != null ? stated : proof * preloadFraction();
        Grip grip = joint.layers() == null ? null : Grip.of(joint, joint.layers(), thread, material, context);
        Double share = Maybe.either(
                joint.jointConstant(),
                grip == null ? null : grip.boltStiffness() / (grip.boltStiffness() + grip.memberStiffness()));
        double load = joint.perBolt(joint.axialForce(), joint.bendingMoment());
        double least = joint.perBolt(
                known(Maybe.either(joint.minAxialForce(), joint.axialForce())),
                known(Maybe.either(joint.minBendingMoment(), joint.bendingMoment())));
        Double added = load == 0 ? Double.valueOf(0) : Maybe.product(share, load);
        // Once the joint has opened, the bolt carries the whole load.
        Double force = Maybe.map(added, extra -> max(preload + extra, load));
        Double relief = Maybe.map(added, extra -> load - extra);
        boolean cycled = Slack.below(least, load)
                && relief != null
                && Slack.below(relief, preload)
                && Slack.below(preload, proof);
        Double stressPerLoad = cycled ? Maybe.ratio(share, 2 * area) : null;
        return new BoltValues(
                area,
                proof,
                preload,
                preload / area,
                lever * preload,
                spacing(),
                load,
                grip,
                share,
                force,
                Maybe.ratio(force, area),
                Maybe.map(relief, lost -> max(preload - lost, 0)),
                Maybe.ratio(proof, force),
                Maybe.ratio(proof - preload, added),
                Maybe.ratio(preload, relief),
                joint.preloadScatter() == null
                        ? null
                        : scatter(
                                preload,
                                joint.preloadScatter() * preload,
                                Maybe.map(added, extra -> proof - preload - extra)),
                Maybe.product(stressPerLoad, load - least),
                Maybe.map(stressPerLoad, unit -> preload / area + unit * (load + least)),
                cycled ? Maybe.either(joint.enduranceLimit(), ofGrade("enduranceLimit")) : null,
                strength,
                thread.diameter(),
                cycled);
    }

    private double preloadFraction() {
        double usual = context.table("bolt-design/preloads").row("default").number("preloadFraction", Measure.NUMBER);
        return context.orAssume("preloadFraction", joint.preloadFraction(), usual);
    }

    private @Nullable Double spacing() {
        Double spacing =
                joint.boltCount() > 1 ? Maybe.product(joint.boltCircleDiameter(), sin(PI / joint.boltCount())) : null;
        if (spacing != null && Slack.atMost(spacing, thread.diameter())) {
            throw new InvalidField("boltCircleDiameter", "the bolts would touch; widen the circle, or use fewer");
        }
        return spacing;
    }

    /** The medians of the extremes are at Benard's ranks; the mean ranks lie too near the middle. */
    private BoltValues.Scatter scatter(double preload, double deviation, @Nullable Double belowProof) {
        double count = joint.boltCount();
        double median = deviation * NORMAL.inverseCumulativeProbability((count - 0.3) / (count + 0.4));
        double meanRank = deviation * NORMAL.inverseCumulativeProbability(count / (count + 1));
        return new BoltValues.Scatter(
                preload - median,
                preload + median,
                preload - meanRank,
                preload + meanRank,
                Maybe.map(
                        belowProof,
                        margin -> -Math.expm1(count * Math.log1p(-NORMAL.cumulativeProbability(-margin / deviation)))));
    }
}
