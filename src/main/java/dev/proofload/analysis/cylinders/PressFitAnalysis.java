package dev.proofload.analysis.cylinders;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.NUMBER;
import static java.lang.Math.PI;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.Part;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.design.Material;
import dev.proofload.tables.Table;
import dev.proofload.units.Dimension;
import dev.proofload.units.Quantities;
import dev.proofload.units.Slack;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The pressure in a press fit as temperature and speed change it, and what follows from that. */
final class PressFitAnalysis {
    static final String ADHESION = "din-7190/adhesion";

    private static final double ROOM = Quantities.parse("20 degC", Dimension.TEMPERATURE);
    private static final double USUAL_CLEARANCE = 1e-3;

    private final PressFit fit;
    private final Context context;
    private final Joint joint;
    private final Material hub;
    private final Material shaft;

    /** The interference that temperature and speed add, and the square of the speed. */
    private record State(double added, double speedSquared) {}

    PressFitAnalysis(PressFit fit, Context context) {
        this.fit = fit;
        this.context = context;
        joint = Joint.of(
                fit.shaftInsideDiameter(),
                fit.diameter(),
                fit.hubOutsideDiameter(),
                fit.material(),
                fit.shaftMaterial(),
                fit.hubMaterial());
        hub = joint.outsideMaterial();
        shaft = joint.insideMaterial();
    }

    /** Null where a material lacks something that the states need. */
    @Nullable
    PressFitValues values() {
        Interference interference = Interference.of(fit, context);
        Double thermal = thermalInterference();
        Double loosening = joint.elastic() ? lossPerSpeedSquared() : null;
        if (interference == null || thermal == null || !joint.elastic() || (fit.speed() > 0 && loosening == null)) {
            context.material("hub", hub);
            context.material("shaft", shaft);
            return interference == null ? new PressFitValues(true, null, null, null) : null;
        }
        double smoothing = context.table("din-7190/smoothing").row("Rz").number("share", NUMBER)
                * (fit.hubRoughness() + fit.shaftRoughness());
        double compliance = 2 * joint.compliance(context);
        double speedSquared = fit.speed() * fit.speed();
        List<State> states = List.of(
                new State(0, 0),
                new State(thermal, 0),
                new State(thermal - orZero(loosening) * speedSquared, speedSquared));
        double[] least = states.stream()
                .mapToDouble(state -> pressure(interference.least() + state.added, smoothing, compliance))
                .toArray();
        double[] most = states.stream()
                .mapToDouble(state -> pressure(interference.most() + state.added, smoothing, compliance))
                .toArray();
        var pressures = new PressFitValues.Pressures(
                interference.least(),
                interference.most(),
                smoothing,
                least[0],
                most[0],
                DoubleStream.of(least).min().orElseThrow(),
                DoubleStream.of(most).max().orElseThrow(),
                loosening == null || loosening <= 0
                        ? null
                        : sqrt(max(0, interference.least() - smoothing + thermal) / loosening),
                assemblyTemperature(interference.most()));
        return new PressFitValues(false, pressures, holding(pressures), stresses(states, most));
    }

    private static double pressure(double interference, double smoothing, double compliance) {
        return Slack.above(interference, smoothing) ? (interference - smoothing) / compliance : 0;
    }

    private @Nullable Double thermalInterference() {
        double temperature = Objects.requireNonNullElse(context.temperature(), ROOM);
        if (Slack.equal(temperature, ROOM) || (fit.hubMaterial() == null && fit.shaftMaterial() == null)) {
            return 0.0;
        }
        Double ofHub = hub.thermalExpansion();
        return ofHub == null
                ? null
                : Maybe.map(
                        shaft.thermalExpansion(), ofShaft -> fit.diameter() * (ofShaft - ofHub) * (temperature - ROOM));
    }

    /** How much more the free hub's bore grows than the free shaft, on the diameter. */
    private @Nullable Double lossPerSpeedSquared() {
        if (hub.density() == null || shaft.density() == null) {
            return null;
        }
        double radius = fit.diameter() / 2;
        return 2
                * (known(spin(joint.outside(), hub, 1).at(radius).growth(radius, hub, context))
                        - known(spin(joint.inside(), shaft, 1).at(radius).growth(radius, shaft, context)));
    }

    private Annulus.Profile spin(Annulus part, Material material, double speedSquared) {
        return part.spinning(orZero(material.density()) * speedSquared, known(context.poissonRatio(material)));
    }

    private @Nullable Double assemblyTemperature(double interference) {
        double clearance =
                context.orAssume("assemblyClearance", fit.assemblyClearance(), USUAL_CLEARANCE * fit.diameter());
        Double shaftStrain = Slack.equal(fit.shaftAssemblyTemperature(), ROOM)
                ? Double.valueOf(0)
                : Maybe.product(shaft.thermalExpansion(), fit.shaftAssemblyTemperature() - ROOM);
        Double expansion = hub.thermalExpansion();
        return expansion == null || expansion <= 0
                ? null
                : Maybe.map(
                        shaftStrain,
                        strain -> ROOM + max(0, (interference + clearance) / fit.diameter() + strain) / expansion);
    }

    private PressFitValues.Holding holding(PressFitValues.Pressures pressures) {
        Table.Row pair =
                fit.frictionPair() == null ? null : context.table(ADHESION).row(fit.frictionPair());
        Double slipping = pair == null ? fit.frictionCoefficient() : Double.valueOf(pair.number("slipping", NUMBER));
        Double pressing = Maybe.either(pair == null ? null : pair.optionalNumber("release", NUMBER), slipping);
        double surface = PI * fit.diameter() * fit.length();
        double radius = fit.diameter() / 2;
        Double axial = Maybe.product(slipping, surface * pressures.gripPressure());
        double force = hypot(fit.torque() / radius, fit.axialForce());
        return new PressFitValues.Holding(
                slipping,
                axial,
                Maybe.product(axial, radius),
                Maybe.product(slipping, surface * pressures.maxPressure() * radius),
                Maybe.product(pressing, surface * pressures.maxPressure()),
                Maybe.ratio(axial, force),
                force);
    }

    /** Each part carries the pressure and its own free spin. */
    private PressFitValues.Stresses stresses(List<State> states, double[] pressures) {
        var ofHub = new ArrayList<Annulus.Profile>();
        var ofShaft = new ArrayList<Annulus.Profile>();
        for (int i = 0; i < states.size(); i++) {
            double pressure = pressures[i];
            double speedSquared = states.get(i).speedSquared;
            ofHub.add(radius -> joint.outside()
                    .pressed(pressure, 0)
                    .at(radius)
                    .plus(spin(joint.outside(), hub, speedSquared).at(radius)));
            ofShaft.add(radius -> joint.inside()
                    .pressed(0, pressure)
                    .at(radius)
                    .plus(spin(joint.inside(), shaft, speedSquared).at(radius)));
        }
        context.sketch(values -> List.of(Annulus.plot(Stream.concat(
                        joint.inside().curves(ofShaft.get(0)).stream(), joint.outside().curves(ofHub.get(0)).stream())
                .toList())));
        Part hubPart = context.part("hub", hub, joint.outside().surfaces(ofHub));
        Part shaftPart = context.part("shaft", shaft, joint.inside().surfaces(ofShaft));
        return new PressFitValues.Stresses(
                ofHub.get(0).at(joint.outside().inner()).hoop(),
                ofShaft.get(0).at(joint.inside().inner()).hoop(),
                known(hubPart.vonMisesStress()),
                known(shaftPart.vonMisesStress()),
                StaticStrength.of(hubPart, shaftPart),
                hub,
                shaft);
    }
}
