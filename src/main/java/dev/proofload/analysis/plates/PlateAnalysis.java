package dev.proofload.analysis.plates;

import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.Part;
import dev.proofload.analysis.Search;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Reads a plate's deflections and stresses off its solution. */
public final class PlateAnalysis {
    private static final int STEPS = 24;

    private final Plate plate;
    private final PlateSolution solution;
    private final double radius;
    private final double rigidity;
    private final double totalLoad;
    private final double[] breaks;

    /** What the analysis of a plate gives. Stresses are those of the lower face. */
    public record Values(
            @Computed(is = MOMENT, about = "D") double flexuralRigidity,

            @Computed(is = FORCE, about = "Sum of the applied loads")
            double totalLoad,

            @Computed(is = LENGTH, about = "At the hole, or the centre")
            double innerDeflection,

            @Computed(is = ANGLE, about = "At the hole, or the centre")
            double innerSlope,

            @Computed(is = STRESS, about = "At the hole, or the centre")
            double innerRadialStress,

            @Computed(is = STRESS, about = "At the hole, or the centre")
            double innerTangentialStress,

            @Computed(is = LENGTH, about = "At the rim") double outerDeflection,
            @Computed(is = ANGLE, about = "At the rim") double outerSlope,
            @Computed(is = STRESS, about = "At the rim") double outerRadialStress,
            @Computed(is = STRESS, about = "At the rim") double outerTangentialStress,
            @Computed(is = LENGTH, about = "Anywhere") double maxDeflection,
            @Computed(is = ANGLE, about = "Anywhere") double maxSlope,
            @Computed(is = STRESS, about = "Anywhere") double maxRadialStress,
            @Computed(is = STRESS, about = "Anywhere") double maxTangentialStress,

            @Computed(is = STRESS, about = "The larger of the two")
            double maxBendingStress,

            @Computed(is = STRESS, about = "At mid-thickness")
            double maxTransverseShearStress,

            @Inline StaticStrength strength) {}

    private record Point(double deflection, double slope, double radial, double tangential, double shear) {
        StressState face(int sign) {
            return StressState.principal(sign * radial, sign * tangential, 0);
        }
    }

    PlateAnalysis(Plate plate, double modulus, double poisson) {
        this.plate = plate;
        radius = plate.outsideDiameter() / 2;
        rigidity = modulus * pow(plate.thickness(), 3) / (12 * (1 - poisson * poisson));
        solution = new PlateSolution(plate, poisson);
        totalLoad = solution.solve();
        breaks = solution.breaks();
    }

    private Point at(double r, double reach) {
        PlateSolution.State state = solution.at(r, reach);
        double perMoment = 6 / pow(plate.thickness(), 2);
        return new Point(
                state.deflection() * radius * radius / rigidity,
                state.slopeOverRadius() * r * radius / rigidity,
                perMoment * solution.radialMoment(state),
                perMoment * solution.tangentialMoment(state),
                r == 0 ? 0 : 1.5 * state.load() / (2 * PI * r * radius * plate.thickness()));
    }

    /** What an edge's condition fixes is exact, not left to rounding. */
    private Point edge(Point computed, Plate.Edge edge, double moment) {
        return new Point(
                edge.supported ? 0 : computed.deflection,
                edge.level ? 0 : computed.slope,
                edge.level ? computed.radial : 6 * moment / pow(plate.thickness(), 2),
                computed.tangential,
                computed.shear);
    }

    private double greatest(ToDoubleFunction<Point> measure) {
        return IntStream.range(1, breaks.length)
                .mapToDouble(i -> Search.peak(
                                r -> abs(measure.applyAsDouble(at(r, breaks[i - 1]))), breaks[i - 1], breaks[i], STEPS)
                        .value())
                .max()
                .orElseThrow();
    }

    Values values(Context context) {
        Material material = plate.material();
        Point inner =
                plate.solid() ? at(0, 0) : edge(at(breaks[0], breaks[0]), plate.innerEdge(), plate.innerEdgeMoment());
        Point outer = edge(at(1, 1), plate.outerEdge(), plate.outerEdgeMoment());
        double radial = greatest(Point::radial);
        double tangential = greatest(Point::tangential);
        double shear = greatest(Point::shear);
        StressState middle = StressState.withShear(0, shear);
        Part part = context.part(new Part(
                "",
                material,
                material.plainSteel(),
                max(middle.vonMises(), greatest(point -> point.face(1).vonMises())),
                material.ductile()
                        ? null
                        : max(
                                middle.modifiedMohr(material),
                                greatest(point -> max(
                                        point.face(1).modifiedMohr(material),
                                        point.face(-1).modifiedMohr(material))))));
        return new Values(
                rigidity,
                totalLoad,
                inner.deflection,
                inner.slope,
                inner.radial,
                inner.tangential,
                outer.deflection,
                outer.slope,
                outer.radial,
                outer.tangential,
                greatest(Point::deflection),
                greatest(Point::slope),
                radial,
                tangential,
                max(radial, tangential),
                shear,
                StaticStrength.of(part));
    }
}
