package dev.proofload.analysis.strength;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.NUMBER;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.design.Material;
import dev.proofload.tables.Table;
import dev.proofload.units.Slack;
import dev.proofload.units.Unit;
import org.jspecify.annotations.Nullable;

/** The net section of a round shaft, and the stress concentration at its notch. */
record ShaftSection(double diameter, double bore, @Nullable Notch notch) {
    private static final double LARGEST_BORE = 0.8;
    private static final double LARGEST_HOLE = 0.3;

    private double hole() {
        return notch == null ? 0 : orZero(notch.holeDiameter());
    }

    double grossArea() {
        return PI * (diameter * diameter - bore * bore) / 4;
    }

    double secondMoment() {
        return PI * (pow(diameter, 4) - pow(bore, 4)) / 64;
    }

    private double grossModulus() {
        return 2 * secondMoment() / diameter;
    }

    private double lostModulus() {
        return hole() * (pow(diameter, 3) - pow(bore, 3)) / (6 * diameter);
    }

    double area() {
        return grossArea() - hole() * (diameter - bore);
    }

    double modulus() {
        return grossModulus() - lostModulus();
    }

    double polarModulus() {
        return 2 * grossModulus() - lostModulus();
    }

    /** Kurajian and West: Standard Handbook of Machine Design, eq. 28.7. Absent but for a hollow shoulder in range. */
    @Nullable
    Double equivalent(@Nullable Double outside) {
        boolean applies = notch != null
                && notch.type() == Notch.Type.SHOULDER
                && bore > 0
                && Slack.atMost(bore, LARGEST_BORE * diameter);
        return applies ? Maybe.map(outside, size -> Math.cbrt((pow(size, 4) - pow(bore, 4)) / size)) : null;
    }

    /** The load is {@code axial}, {@code bending} or {@code torsion}. */
    Concentration concentration(String load, Material material, Context context) {
        if (notch == null) {
            return Concentration.NONE;
        }
        Concentration fit =
                switch (notch.type()) {
                    case SHOULDER, GROOVE -> step(notch, load, context);
                    case HOLE -> crossHole(load, material);
                    default -> Concentration.UNKNOWN;
                };
        return load.equals("torsion")
                ? fit.orGiven(notch.kts())
                : fit.orGiven(notch.kt()).orGiven(load.equals("axial") ? notch.ktAxial() : null);
    }

    private Concentration step(Notch step, String load, Context context) {
        double large = known(step.largeDiameter());
        Double solid = equivalent(diameter);
        if (bore > 0 && solid == null) {
            return Concentration.UNKNOWN;
        }
        return solid == null || load.equals("axial")
                ? Concentration.step(context, step, load, large, diameter)
                : Concentration.step(context, step, load, known(equivalent(large)), solid);
    }

    /** Pilkey's fits are on the gross section. In torsion the fit gives a normal stress at the rim of the hole. */
    private Concentration crossHole(String load, Material material) {
        double x = hole() / diameter;
        double b = bore / diameter;
        double kt =
                switch (load) {
                    case "axial" ->
                        area()
                                / grossArea()
                                * (3
                                        + (0.427 - 6.770 * b + 22.698 * b * b - 16.670 * pow(b, 3)) * x
                                        + (11.357 + 15.665 * b - 60.929 * b * b + 41.501 * pow(b, 3)) * x * x);
                    case "bending" ->
                        modulus()
                                / grossModulus()
                                * (3
                                        + (-6.250 - 0.585 * b + 3.115 * b * b) * x
                                        + (41.000 - 1.071 * b - 6.746 * b * b) * x * x
                                        + (-45.000 + 1.389 * b + 13.889 * b * b) * pow(x, 3));
                    default ->
                        polarModulus()
                                / (2 * grossModulus())
                                / (material.ductile() ? sqrt(3) : 1)
                                * (4
                                        + (-6.055 + 3.184 * b - 3.461 * b * b) * x
                                        + (32.764 - 30.121 * b + 39.887 * b * b) * x * x
                                        + (-38.330 + 51.542 * sqrt(b) - 27.483 * b) * pow(x, 3));
                };
        return Concentration.fitted(Slack.atMost(x, LARGEST_HOLE) && Slack.atMost(b, LARGEST_BORE), kt);
    }

    /** Neuber's equation with the table's fit; 1, the safe side, outside it. The stress is {@code normal} or {@code shear}. */
    double sensitivity(String stress, Material material, Context context) {
        Double radius = notch == null ? null : Maybe.either(notch.radius(), Maybe.product(notch.holeDiameter(), 0.5));
        Double strength = material.tensileStrength();
        Table.Row fit = context.table("machine-design/notch-sensitivity").row(stress);
        if (radius == null
                || strength == null
                || !material.plainSteel()
                || !Slack.within(strength, fit.number("minStrength", STRESS), fit.number("maxStrength", STRESS))) {
            return 1;
        }
        double s = Unit.parse("ksi").fromSi(strength);
        double neuber = fit.number("c0", NUMBER)
                + s * (fit.number("c1", NUMBER) + s * (fit.number("c2", NUMBER) + s * fit.number("c3", NUMBER)));
        return 1 / (1 + max(neuber, 0) / sqrt(Unit.parse("in").fromSi(radius)));
    }
}
