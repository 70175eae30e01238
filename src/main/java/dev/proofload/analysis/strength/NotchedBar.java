package dev.proofload.analysis.strength;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.Part;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.analysis.section.Strut;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A flat bar with a notch, under static load. */
@Kind(
        name = "notched-bar",
        about = "Flat bar with a hole, a pin hole, edge notches or fillets",
        groups = "Notched",
        details = Strut.class)
public record NotchedBar(
        @Field(about = "Material") Material material,
        @Field(is = LENGTH, about = "Full width") double width,
        @Field(is = LENGTH, about = "Thickness") double thickness,

        @Field(
                with = {"pin-hole", "edge-notches", "fillets", "netWidth", "edgeDistance", "closeFit"},
                about = "A central hole, a pin hole, U notches or fillets on both edges, or given factors")
        Notch notch,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "Tension positive")
        double axialForce,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "In the plane of the width; its sign is ignored")
        double bendingMoment,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "Out of that plane; its sign is ignored")
        double flatwiseMoment,

        @Field(is = LENGTH, about = "Of the whole bar; needed in compression") @Nullable
        Double length)
        implements Analysable<NotchedBar.Values>, Validated {

    /** Nominal stresses on the net section, and their factors. */
    public record Values(
            @Computed(is = STRESS, about = "Nominal") double axialStress,

            @Computed(is = STRESS, about = "Nominal, in the plane")
            double bendingStress,

            @Computed(is = STRESS, about = "Nominal, out of the plane")
            double flatwiseStress,

            @Computed(about = "Kt for axial load") @Nullable Double ktAxial,

            @Computed(about = "Kt for bending in the plane") @Nullable
            Double ktBending,

            @Computed(about = "Kt for bending out of the plane") @Nullable
            Double ktFlatwise,

            @Computed(is = STRESS, about = "Equivalent stress with the full factors") @Nullable
            Double notchStress,

            @Inline NotchUse notchUse,
            @Inline StaticStrength strength,

            @Computed(is = STRESS, about = "Of a pin on its hole") @Nullable
            Double bearingStress,

            @Computed(is = STRESS, about = "Shear between a pin hole and the end") @Nullable
            Double tearOutStress) {}

    @Override
    public void validate(Faults faults) {
        faults.needAny("axialForce", "bendingMoment", "flatwiseMoment");
        double hole = orZero(notch.holeDiameter());
        faults.rejectIf(Slack.atLeast(hole, width), "notch.holeDiameter", "the hole is as wide as the bar; correct it");
        boolean tooWide = notch.type() == Notch.Type.CUSTOM
                ? Slack.above(netWidth(), width)
                : notch.netWidth() != null && Slack.atLeast(netWidth(), width);
        faults.rejectIf(tooWide, "notch.netWidth", "it must be less than `width`; correct it");
        if (notch.edgeDistance() != null) {
            faults.rejectIf(
                    Slack.atMost(notch.edgeDistance(), hole / 2),
                    "notch.edgeDistance",
                    "the hole breaks through the end; measure from the hole's centre");
            faults.rejectIf(
                    axialForce < 0, "axialForce", "a pin hole is checked only in tension; use the notch type hole");
            faults.rejectIf(
                    bendingMoment != 0 || flatwiseMoment != 0,
                    bendingMoment != 0 ? "bendingMoment" : "flatwiseMoment",
                    "a pin hole is checked only in tension; remove the moment");
        }
    }

    private double netWidth() {
        return Objects.requireNonNullElse(notch.netWidth(), width - orZero(notch.holeDiameter()));
    }

    @Override
    public Values analyse(Context context) {
        double net = netWidth();
        Double hole = notch.holeDiameter();
        double modulus =
                hole == null ? thickness * net * net / 6 : thickness * (pow(width, 3) - pow(hole, 3)) / (6 * width);
        double[] nominal = {
            axialForce / (net * thickness),
            abs(bendingMoment) / modulus,
            6 * abs(flatwiseMoment) / (net * thickness * thickness)
        };
        List<Concentration> factors = List.of(
                axialFit(context).orGiven(notch.kt()).orGiven(notch.ktAxial()),
                bendingFit(context).orGiven(notch.kt()),
                flatwiseFit().orGiven(notch.kt()));
        List<Concentration> loaded = IntStream.range(0, nominal.length)
                .filter(i -> nominal[i] != 0)
                .mapToObj(factors::get)
                .toList();
        double sensitivity = notch.staticSensitivity(material, context);
        NotchUse use = NotchUse.of(sensitivity > 0 ? loaded : List.of());
        if (axialForce < 0) {
            context.detail(new Strut(-axialForce, net * thickness, net * thickness * pow(min(net, thickness), 2) / 12));
        }
        Double edge = notch.edgeDistance();
        return new Values(
                nominal[0],
                nominal[1],
                nominal[2],
                factors.get(0).kt(),
                factors.get(1).kt(),
                factors.get(2).kt(),
                NotchUse.of(loaded).lacksNotchFactor()
                        ? null
                        : Part.of("", material, fibres(nominal, factors, 1)).equivalentStress(),
                use,
                context.strength(material, fibres(nominal, factors, use.lacksNotchFactor() ? 0 : sensitivity)),
                edge == null ? null : axialForce / (known(hole) * thickness),
                edge == null ? null : axialForce / (2 * thickness * (edge - known(hole) / 2)));
    }

    private static List<StressState> fibres(double[] nominal, List<Concentration> factors, double sensitivity) {
        double[] local = IntStream.range(0, nominal.length)
                .mapToDouble(i ->
                        nominal[i] * Objects.requireNonNullElse(factors.get(i).effective(sensitivity), 1.0))
                .toArray();
        return List.of(
                StressState.uniaxial(local[0] + local[1] + local[2]),
                StressState.uniaxial(local[0] - local[1] - local[2]));
    }

    /** Roark's fit for an open hole, and Frocht and Hill's for one that a pin pulls on. */
    private Concentration axialFit(Context context) {
        double x = orZero(notch.holeDiameter()) / width;
        return switch (notch.type()) {
            case HOLE -> Concentration.fitted(Slack.atMost(x, 0.9), 3 - 3.13 * x + 3.66 * x * x - 1.53 * pow(x, 3));
            case PIN_HOLE ->
                Concentration.fitted(
                        Slack.within(x, 0.15, 0.75) && Slack.atLeast(known(notch.edgeDistance()), width),
                        (12.882 - 52.714 * x + 89.762 * x * x - 51.667 * pow(x, 3)) * (notch.closeFit() ? 1 : 1.5));
            case EDGE_NOTCHES, FILLETS -> Concentration.step(context, notch, "axial", width, netWidth());
            default -> Concentration.UNKNOWN;
        };
    }

    private Concentration bendingFit(Context context) {
        double x = orZero(notch.holeDiameter()) / width;
        return switch (notch.type()) {
            case HOLE -> Concentration.fitted(Slack.atMost(x, 0.9), 2 * x);
            case EDGE_NOTCHES, FILLETS -> Concentration.step(context, notch, "bending", width, netWidth());
            default -> Concentration.UNKNOWN;
        };
    }

    private Concentration flatwiseFit() {
        double x = orZero(notch.holeDiameter()) / width;
        double u = orZero(notch.holeDiameter()) / thickness;
        return Concentration.fitted(
                notch.type() == Notch.Type.HOLE && Slack.atMost(x, 0.3),
                (1.79 + 0.25 / (0.39 + u) + 0.81 / (1 + u * u) - 0.26 / (1 + pow(u, 3)))
                        * (1 - 1.04 * x + 1.22 * x * x));
    }
}
