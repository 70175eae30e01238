package dev.proofload.analysis.springs;

import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.FatigueDiagram;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.Plot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Rate, stress, stability and surge, after Shigley's Mechanical Engineering Design, 10th ed., chapter 10. */
final class SpringAnalysis {
    private SpringAnalysis() {}

    static SpringValues of(CompressionSpring spring, Wire wire, Context context) {
        double d = spring.wireDiameter();
        double coil = spring.coilDiameter();
        double index = coil / d;
        double pitch = spring.pitch();
        double bergstrasser = (4 * index + 2) / (4 * index - 3);
        // Set removal relieves the stress from curvature under static load, but earns nothing in fatigue.
        double factor = spring.setRemoved() ? 1 + 0.5 / index : bergstrasser;
        double stressPerLoad = 8 * coil / (PI * pow(d, 3));
        Double rate = Maybe.map(wire.shearModulus(), g -> g * pow(d, 4) / (8 * pow(coil, 3) * spring.active()));
        Double solidLoad = Maybe.product(rate, spring.freeLength() - spring.solidLength());
        Double mass = Maybe.product(wire.density(), PI * PI * d * d * coil * spring.active() / 4);
        Double load = spring.load();
        Double deflection = Maybe.ratio(load, rate);
        Double cycleStress = spring.cycled() ? bergstrasser * stressPerLoad / 2 : null;
        context.sketch(values -> plots(spring, values));
        return new SpringValues(
                coil,
                spring.active(),
                spring.total(),
                spring.solidLength(),
                pitch,
                index,
                Math.atan(pitch / (PI * coil)),
                sqrt(coil * coil + (pitch * pitch - d * d) / (PI * PI)) + d,
                bergstrasser,
                factor,
                wire.tensileStrength(),
                rate,
                solidLoad,
                Maybe.product(solidLoad, factor * stressPerLoad),
                mass,
                // Half the root of k/m is in turns a second, so this is in rad/s.
                Maybe.map(Maybe.ratio(rate, mass), ratio -> PI * sqrt(ratio)),
                deflection,
                Maybe.map(deflection, travel -> spring.freeLength() - travel),
                Maybe.product(load, factor * stressPerLoad),
                Maybe.map(Maybe.ratio(solidLoad, load), ratio -> ratio - 1),
                Maybe.product(cycleStress, orZero(load) - orZero(spring.minLoad())),
                Maybe.product(cycleStress, orZero(load) + orZero(spring.minLoad())),
                1 / (factor * stressPerLoad),
                // Eq. 10-12.
                Maybe.map(
                        Maybe.ratio(wire.elasticModulus(), wire.shearModulus()),
                        ratio -> PI * coil * sqrt(2 * (ratio - 1) / (2 + ratio))),
                spring.cycled(),
                wire.carbonOrAlloySteel(),
                wire.ownElasticity(),
                wire.beyondTable());
    }

    private static List<Plot> plots(CompressionSpring spring, Plot.Values values) {
        var plots = new ArrayList<Plot>();
        Double rate = values.number("springRate");
        if (rate != null) {
            plots.add(loadLine(spring, rate, values.number("yieldLoad")));
        }
        FatigueDiagram.Line line =
                switch (spring.fatigueCriterion()) {
                    case GERBER -> FatigueDiagram.Line.GERBER;
                    case GOODMAN -> FatigueDiagram.Line.GOODMAN;
                    case SINES -> FatigueDiagram.Line.SINES;
                };
        plots.addAll(FatigueDiagram.of(line, values, "shearEnduranceLimit", "shearUltimateStrength"));
        return plots;
    }

    private static Plot loadLine(CompressionSpring spring, double rate, @Nullable Double yieldLoad) {
        double travel = spring.freeLength() - spring.solidLength();
        var curves = new ArrayList<>(List.of(Plot.Curve.line("Spring", Plot.Style.LINE, 0, 0, travel, rate * travel)));
        if (yieldLoad != null) {
            curves.add(Plot.Curve.line("Yield load", Plot.Style.DASHED, 0, yieldLoad, travel, yieldLoad));
        }
        var markers = new ArrayList<>(List.of(new Plot.Marker("Solid", travel, rate * travel)));
        Optional.ofNullable(spring.load()).ifPresent(load -> markers.add(new Plot.Marker("Load", load / rate, load)));
        Optional.ofNullable(spring.minLoad())
                .ifPresent(load -> markers.add(new Plot.Marker("Least load", load / rate, load)));
        return new Plot(
                "Load line", new Plot.Axis("Deflection", LENGTH), new Plot.Axis("Load", FORCE), false, curves, markers);
    }
}
