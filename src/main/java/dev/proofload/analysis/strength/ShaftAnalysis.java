package dev.proofload.analysis.strength;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static java.lang.Math.abs;
import static java.lang.Math.max;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.FatigueDiagram;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.StressState;
import dev.proofload.analysis.section.Strut;
import dev.proofload.design.Material;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Nominal and notch stresses of a shaft, after Shigley's Mechanical Engineering Design, 10th ed., chapters 6 and 7. */
final class ShaftAnalysis {
    private final Shaft shaft;
    private final Context context;
    private final Material material;
    private final ShaftSection section;
    private final @Nullable Notch notch;
    private final double torque;
    private final Load axial;
    private final Load bending;
    private final Load torsion;

    /** One load's nominal stresses, with its factors. */
    private record Load(
            double mean,
            double amplitude,
            Concentration factor,
            @Nullable Double givenFatigueFactor) {
        double peak() {
            return abs(mean) + amplitude;
        }

        @Nullable
        Double fatigueFactor(double sensitivity) {
            return Maybe.either(givenFatigueFactor, factor.effective(sensitivity));
        }
    }

    /** A factor for each load. */
    private record Factors(double axial, double bending, double torsion) {
        static final Factors NONE = new Factors(1, 1, 1);

        /** A factor that is unknown belongs to a load that does not need it. */
        static Factors of(@Nullable Double axial, @Nullable Double bending, @Nullable Double torsion) {
            return new Factors(
                    Objects.requireNonNullElse(axial, 1.0),
                    Objects.requireNonNullElse(bending, 1.0),
                    Objects.requireNonNullElse(torsion, 1.0));
        }

        Factors atLeast(Factors other) {
            return new Factors(max(axial, other.axial), max(bending, other.bending), max(torsion, other.torsion));
        }
    }

    ShaftAnalysis(Shaft shaft, Context context) {
        this.shaft = shaft;
        this.context = context;
        material = shaft.material();
        notch = shaft.notch();
        section = new ShaftSection(shaft.section().outside(), shaft.section().bore(), notch);
        torque = abs(shaft.power() == null ? orZero(shaft.torque()) : shaft.power() / known(shaft.speed()));
        double moment = abs(shaft.bendingMoment());
        boolean turns = moment > 0
                && context.orAssume(
                        "rotating",
                        shaft.rotating(),
                        shaft.speed() == null ? shaft.alternatingMoment() == null : shaft.speed() > 0);
        Double kf = notch == null ? null : notch.kf();
        axial = load(
                "axial",
                shaft.axialForce(),
                shaft.alternatingAxialForce(),
                section.area(),
                notch == null ? null : Maybe.either(notch.kfAxial(), kf));
        bending = load(
                "bending",
                turns ? 0 : moment,
                orZero(shaft.alternatingMoment()) + (turns ? moment : 0),
                section.modulus(),
                kf);
        torsion = load(
                "torsion",
                torque,
                shaft.alternatingTorque(),
                section.polarModulus(),
                notch == null ? null : notch.kfs());
    }

    private Load load(String name, double mean, double amplitude, double property, @Nullable Double fatigueFactor) {
        return new Load(
                mean / property, amplitude / property, section.concentration(name, material, context), fatigueFactor);
    }

    ShaftValues values() {
        boolean cycled = axial.amplitude > 0 || bending.amplitude > 0 || torsion.amplitude > 0;
        double sensitivity = notch == null ? 0 : notch.staticSensitivity(material, context);
        NotchUse use = NotchUse.of(Stream.of(axial, bending, torsion)
                .filter(load -> load.peak() > 0
                        && (sensitivity > 0 || (cycled && material.ductile() && load.givenFatigueFactor == null)))
                .map(Load::factor)
                .toList());
        boolean inFatigue = cycled && material.ductile() && !use.lacksNotchFactor();
        ShaftValues.FatigueFactors fatigue = inFatigue && notch != null ? fatigueFactors() : null;
        Factors inCycle =
                fatigue == null ? Factors.NONE : Factors.of(fatigue.kfAxial(), fatigue.kfBending(), fatigue.kfs());
        // Raised to the fatigue factors, the static rule becomes the first-cycle check of eq. 7-15.
        StressState state = worseFibre(
                use.lacksNotchFactor() ? Factors.NONE : factors(sensitivity).atLeast(inCycle));
        double compression = shaft.alternatingAxialForce() - shaft.axialForce();
        if (Slack.above(shaft.alternatingAxialForce(), shaft.axialForce())) {
            context.detail(new Strut(compression, section.grossArea(), section.secondMoment()));
        }
        context.sketch(values -> Stream.concat(
                        Stream.of(MohrCircles.of(state)),
                        FatigueDiagram.of(
                                FatigueDiagram.Line.GOODMAN, values, "enduranceLimit", "material.tensileStrength")
                                .stream())
                .toList());
        Double twistRate = Maybe.ratio(
                (torque + shaft.alternatingTorque()) / (2 * section.secondMoment()), context.shearModulus(material));
        return new ShaftValues(
                torque,
                axial.mean,
                bending.peak(),
                torsion.peak(),
                notch == null ? null : notched(notch),
                use,
                twistRate,
                Maybe.product(twistRate, shaft.length()),
                PrincipalStresses.of(state),
                context.strength(material, List.of(state)),
                section.diameter(),
                cycled,
                material.plainSteel(),
                fatigue,
                inFatigue ? cycle(inCycle) : null);
    }

    private Factors factors(double sensitivity) {
        return Factors.of(
                axial.factor.effective(sensitivity),
                bending.factor.effective(sensitivity),
                torsion.factor.effective(sensitivity));
    }

    /** The stretched fibre wins a tie. */
    private StressState worseFibre(Factors factors) {
        double shear = factors.torsion * torsion.peak();
        double swing = factors.axial * axial.amplitude + factors.bending * bending.peak();
        StressState stretched = StressState.withShear(factors.axial * axial.mean + swing, shear);
        StressState pressed = StressState.withShear(factors.axial * axial.mean - swing, shear);
        return Slack.above(pressed.equivalent(material), stretched.equivalent(material)) ? pressed : stretched;
    }

    private ShaftValues.Notched notched(Notch given) {
        boolean complete = Stream.of(axial, bending, torsion).allMatch(load -> load.factor.peak(load.peak()) != null);
        return new ShaftValues.Notched(
                section.equivalent(given.largeDiameter()),
                section.equivalent(section.diameter()),
                axial.factor.kt(),
                bending.factor.kt(),
                torsion.factor.kt(),
                complete ? worseFibre(factors(1)).equivalent(material) : null,
                complete ? torsion.factor.peak(torsion.peak()) : null);
    }

    private ShaftValues.FatigueFactors fatigueFactors() {
        double normal = section.sensitivity("normal", material, context);
        double shear = section.sensitivity("shear", material, context);
        return new ShaftValues.FatigueFactors(
                normal,
                shear,
                axial.fatigueFactor(normal),
                bending.fatigueFactor(normal),
                torsion.fatigueFactor(shear));
    }

    private ShaftValues.Cycle cycle(Factors kf) {
        return new ShaftValues.Cycle(
                kf.axial * axial.amplitude,
                kf.bending * bending.amplitude,
                kf.torsion * torsion.amplitude,
                kf.axial * abs(axial.mean),
                kf.bending * bending.mean,
                kf.torsion * torsion.mean);
    }
}
