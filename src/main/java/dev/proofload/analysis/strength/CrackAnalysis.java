package dev.proofload.analysis.strength;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static dev.proofload.units.Measure.STRESS_INTENSITY;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.Search;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.design.Material;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Stress intensity by Tada's factors for plates, and by a table from finite elements for cylinders. */
public final class CrackAnalysis {
    private static final double DEEPEST_IN_PLATE = 0.9;

    private final Crack crack;
    private final Context context;
    private final double stress;
    private final double bending;

    /** What the analysis of a crack gives. */
    public record Values(
            @Computed(is = STRESS, about = "The stress that the geometry factor multiplies")
            double nominalStress,

            @Computed(is = STRESS, about = "At an edge crack") @Nullable
            Double bendingStress,

            @Computed(about = "Y") @Nullable Double geometryFactor,

            @Computed(about = "Y in bending, at an edge crack") @Nullable
            Double bendingGeometryFactor,

            @Computed(is = STRESS, about = "On what is left of the section")
            double netSectionStress,

            @Inline StaticStrength strength,

            @Computed(is = STRESS_INTENSITY, about = "K; absent outside the range of the geometry factors") @Nullable
            Double stressIntensity,

            @Computed(about = "Toughness over K") @Nullable Double fractureSafetyFactor,

            @Computed(is = LENGTH, about = "Crack length at which K reaches the toughness") @Nullable
            Double criticalCrackLength,

            @Computed(is = LENGTH, about = "Size that crack and ligament need for the method to hold; ductile only")
            @Nullable
            Double lefmSize,

            @Computed(is = LENGTH, about = "A thinner part is tougher than Kc; ductile only") @Nullable
            Double planeStrainThickness,

            @Computed(is = LENGTH, reported = false, about = "a: the depth, or half a center crack")
            double crackSize,

            @Computed(is = LENGTH, reported = false, about = "From the tip to the far side")
            double ligament) {}

    CrackAnalysis(Crack crack, Context context) {
        this.crack = crack;
        this.context = context;
        double area = crack.span() * orZero(crack.thickness());
        bending = crack.bendingMoment() == null
                ? orZero(crack.bendingStress())
                : 6 * crack.bendingMoment() / (area * crack.span());
        if (crack.inPlate()) {
            stress = crack.axialForce() == null ? orZero(crack.stress()) : crack.axialForce() / area;
        } else {
            // Inside, the pressure in the crack adds to the hoop stress.
            double radius = crack.geometry() == Crack.Geometry.CYLINDER_INSIDE ? outerRadius() : innerRadius();
            stress = 2
                    * known(crack.internalPressure())
                    * radius
                    * radius
                    / (pow(outerRadius(), 2) - pow(innerRadius(), 2));
        }
    }

    private double innerRadius() {
        return crack.insideDiameter() == null
                ? known(crack.outsideDiameter()) / 2 - crack.span()
                : crack.insideDiameter() / 2;
    }

    private double outerRadius() {
        return innerRadius() + crack.span();
    }

    Values values() {
        Material material = crack.material();
        double depth = crack.crackLength() / crack.span();
        boolean edge = crack.geometry() == Crack.Geometry.EDGE;
        boolean inRange = crack.geometryFactor() != null
                || (Slack.atMost(depth, deepest()) && (crack.inPlate() || grid().covers(innerRadius() / crack.span())));
        Double intensity = inRange ? intensity(depth) : null;
        Double toughness = material.fractureToughness();
        Double yieldStrength = material.ductile() ? material.yieldStrength() : null;
        boolean reached = inRange && toughness != null && Slack.atLeast(intensity(deepest()), toughness);
        double netStress = netSectionStress(depth);
        return new Values(
                stress,
                edge ? bending : null,
                inRange ? factor(depth) : null,
                inRange && edge ? bendingFactor(depth) : null,
                netStress,
                context.strength(material, List.of(StressState.uniaxial(netStress))),
                intensity,
                Maybe.ratio(toughness, intensity),
                reached ? crack.span() * Search.root(share -> intensity(share) - known(toughness), 0, deepest()) : null,
                Maybe.map(Maybe.ratio(intensity, yieldStrength), ratio -> 4 / PI * ratio * ratio),
                Maybe.map(Maybe.ratio(toughness, yieldStrength), ratio -> 2.5 * ratio * ratio),
                size(depth),
                size(1 - depth));
    }

    private CrackTable grid() {
        return new CrackTable(context.table("machine-design/cylinder-crack").rows(Choices.name(crack.geometry())));
    }

    private double deepest() {
        return crack.inPlate() ? DEEPEST_IN_PLATE : grid().deepest();
    }

    private double size(double depth) {
        return depth * crack.span() / (crack.geometry() == Crack.Geometry.CENTER ? 2 : 1);
    }

    /** A stress that closes the crack earns no credit. */
    private double intensity(double depth) {
        return depth == 0
                ? 0
                : sqrt(PI * size(depth))
                        * (factor(depth) * max(stress, 0) + (bending > 0 ? bendingFactor(depth) * bending : 0));
    }

    private double factor(double depth) {
        if (crack.geometryFactor() != null) {
            return crack.geometryFactor();
        }
        double phi = PI * depth / 2;
        return switch (crack.geometry()) {
            case CENTER -> (1 - 0.025 * depth * depth + 0.06 * pow(depth, 4)) / sqrt(cos(phi));
            case EDGE -> edgeTerm(phi) * (0.752 + 2.02 * depth + 0.37 * pow(1 - sin(phi), 3));
            default -> grid().factor(innerRadius() / crack.span(), depth);
        };
    }

    private double bendingFactor(double depth) {
        double phi = PI * depth / 2;
        return Objects.requireNonNullElse(
                crack.geometryFactor(), edgeTerm(phi) * (0.923 + 0.199 * pow(1 - sin(phi), 4)));
    }

    private static double edgeTerm(double phi) {
        return sqrt(tan(phi) / phi) / cos(phi);
    }

    private double netSectionStress(double depth) {
        double left = 1 - depth;
        return switch (crack.geometry()) {
            case CENTER -> abs(stress) / left;
            case EDGE -> abs(stress) / left + abs(bending + 3 * stress * depth) / (left * left);
            case CYLINDER_INSIDE ->
                known(crack.internalPressure()) / log(outerRadius() / (innerRadius() + crack.crackLength()));
            case CYLINDER_OUTSIDE ->
                known(crack.internalPressure()) / log((outerRadius() - crack.crackLength()) / innerRadius());
        };
    }
}
