package dev.proofload.analysis.bolts;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.NUMBER;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.tables.Table;
import dev.proofload.units.Slack;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stiffness of a bolt and of what it clamps, after Shigley's Mechanical Engineering Design, 10th ed., 8-4 and 8-5. */
public record Grip(
        @Computed(is = LENGTH, about = "Clamped length; for a cap screw, to half a diameter into the thread")
        double grip,

        @Computed(is = LENGTH, about = "Threaded length of the bolt")
        double threadLength,

        @Computed(is = LENGTH, about = "Unthreaded length in the grip")
        double shankInGrip,

        @Computed(is = LENGTH, about = "Threaded length in the grip")
        double threadInGrip,

        @Computed(is = LENGTH, about = "Of a cap screw in the tapped member") @Nullable
        Double engagement,

        @Computed(is = FORCE_PER_LENGTH, about = "kb") double boltStiffness,
        @Computed(is = FORCE_PER_LENGTH, about = "km") double memberStiffness,

        @Computed(is = LENGTH, about = "Of the pressure cones where they meet")
        double coneDiameter,

        @Computed(is = LENGTH, reported = false, about = "Thickness of all layers")
        double stackThickness,

        @Computed(is = STRESS, reported = false, about = "Least E of the clamped members")
        double softestLayer) {

    /** The tangent of the cones' half-angle of 30 degrees. */
    private static final double SPREAD = 1 / sqrt(3);

    private record Slab(double thickness, double modulus) {}

    static Grip of(
            BoltedJoint joint, List<BoltedJoint.Layer> layers, ScrewThread thread, Material bolt, Context context) {
        double d = thread.diameter();
        double length = known(joint.length());
        Table.Row usual = thread.proportions(length, context);
        double bearing = context.orAssume(
                "bearingDiameter", joint.bearingDiameter(), usual.number("bearingDiameterRatio", NUMBER) * d);
        if (Slack.atMost(bearing, d)) {
            throw new InvalidField("bearingDiameter", "it must be larger than the bolt; correct it");
        }
        var slabs = new ArrayList<>(layers.stream()
                .map(layer -> new Slab(layer.thickness(), layer.modulus(context)))
                .toList());
        BoltedJoint.Layer tapped = joint.tapped();
        if (tapped == null) {
            context.orAssume("nutHeight", joint.nutHeight(), usual.number("nutHeightRatio", NUMBER) * d);
        } else {
            slabs.add(new Slab(min(tapped.thickness(), d) / 2, tapped.modulus(context)));
        }
        double grip = slabs.stream().mapToDouble(Slab::thickness).sum();
        double threaded = min(
                length,
                context.orAssume(
                        "threadLength",
                        joint.threadLength(),
                        min(length, 2 * d + usual.number("threadBeyondTwoDiameters", LENGTH))));
        double shank = min(length - threaded, grip);
        double modulus = context.orAssume(
                "material.elasticModulus", context.elasticModulus(bolt), usual.number("elasticModulus", STRESS));
        double compliance = coneCompliance(slabs, grip / 2, bearing, d);
        Collections.reverse(slabs);
        compliance += coneCompliance(slabs, grip / 2, bearing, d);
        return new Grip(
                grip,
                threaded,
                shank,
                grip - shank,
                tapped == null ? null : min(length - joint.stack(), tapped.thickness()),
                modulus / (shank / (PI * d * d / 4) + (grip - shank) / thread.stressArea()),
                1 / compliance,
                bearing + grip * SPREAD,
                joint.stack(),
                slabs.stream().mapToDouble(Slab::modulus).min().orElseThrow());
    }

    /** One hollow cone from a face to the middle of the grip, cut at each layer: eq. 8-20. */
    private static double coneCompliance(List<Slab> slabs, double height, double bearing, double bore) {
        double compliance = 0;
        double depth = 0;
        for (Slab slab : slabs) {
            double small = bearing + 2 * depth * SPREAD;
            depth = min(height, depth + slab.thickness);
            double large = bearing + 2 * depth * SPREAD;
            compliance += log((large - bore) * (small + bore) / ((large + bore) * (small - bore)))
                    / (PI * slab.modulus * bore * SPREAD);
        }
        return compliance;
    }
}
