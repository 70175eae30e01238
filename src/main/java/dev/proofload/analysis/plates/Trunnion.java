package dev.proofload.analysis.plates;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.ROTATIONAL_STIFFNESS;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.pow;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.Search;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rigid solid shaft in the middle of a round plate, under a bending moment, by the exact thin-plate solution. */
@Kind(name = "trunnion", about = "Shaft fixed to the middle of a round plate, under a bending moment")
public record Trunnion(
        @Field(about = "Of both parts") Material material,
        @Field(is = LENGTH, about = "Of the plate") double outsideDiameter,
        @Field(is = LENGTH, about = "Of the shaft") double trunnionDiameter,
        @Field(is = LENGTH, about = "Of the plate") double thickness,

        @Field(
                without = {"free", "guided"},
                about = "How the rim is held")
        Plate.Edge outerEdge,

        @Field(is = MOMENT, range = ANY, about = "On the shaft; its sign is ignored")
        double bendingMoment,

        @Field(is = ANGLE, about = "Limit on the shaft's rotation") @Nullable
        Double slopeLimit)
        implements Analysable<Trunnion.Values>, Validated {

    private static final int STEPS = 24;

    /** What the analysis of a trunnion gives. */
    public record Values(
            @Computed(about = "Radial stress over M/(a*t^2)")
            double stressCoefficient,

            @Computed(about = "Rotation over M/(E*t^3)") double rotationCoefficient,

            @Computed(is = STRESS, about = "In the plate at the shaft, its worst point")
            double radialStress,

            @Computed(is = STRESS, about = "Bending stress in the shaft")
            double trunnionStress,

            @Inline StaticStrength strength,
            @Computed(is = ANGLE, about = "Of the shaft") double rotation,

            @Computed(is = ROTATIONAL_STIFFNESS, about = "Moment over rotation")
            double rotationalStiffness,

            @Computed(is = LENGTH, about = "Of the plate") double maxDeflection) {}

    @Override
    public void validate(Faults faults) {
        faults.rejectIf(
                Slack.atLeast(trunnionDiameter, outsideDiameter),
                "trunnionDiameter",
                "the shaft is as wide as the plate; correct it");
    }

    @Override
    public @Nullable Values analyse(Context context) {
        Double modulus = context.elasticModulus(material);
        if (modulus == null) {
            return null;
        }
        double nu = known(context.poissonRatio(material));
        double x = trunnionDiameter / outsideDiameter;
        double b = outerEdge == Plate.Edge.FIXED
                ? 1 / (1 + x * x)
                : (1 + nu + (1 - nu) * x * x) / (3 + nu + (1 - nu) * pow(x, 4));
        double c = x * x * (b * x * x - 1);
        DoubleUnaryOperator shape = rho -> -(b + c) * rho + b * pow(rho, 3) + c / rho - 2 * rho * log(rho);
        double beta = 3 * (1 - 2 * b * x * x) / (PI * x);
        double perShape = 3 * (1 - nu * nu) / (2 * PI);
        double gamma = perShape * shape.applyAsDouble(x) / x;
        double moment = abs(bendingMoment);
        double radius = outsideDiameter / 2;
        double radial = beta * moment / (radius * thickness * thickness);
        double inShaft = 32 * moment / (PI * pow(trunnionDiameter, 3));
        double stiffness = modulus * pow(thickness, 3);
        List<StressState> points = Stream.of(1, -1)
                .flatMap(sign -> Stream.of(
                        StressState.principal(sign * radial, sign * nu * radial, 0),
                        StressState.uniaxial(sign * inShaft)))
                .toList();
        return new Values(
                beta,
                gamma,
                radial,
                inShaft,
                context.strength(material, points),
                gamma * moment / stiffness,
                stiffness / gamma,
                perShape
                        * moment
                        * radius
                        / stiffness
                        * Search.peak(shape, x, 1, STEPS).value());
    }
}
