package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.Part;
import dev.proofload.analysis.Search;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.section.Axis;
import dev.proofload.analysis.section.Bending;
import dev.proofload.analysis.section.Torsion;
import dev.proofload.analysis.section.Wall;
import dev.proofload.design.Material;
import dev.proofload.design.Shape;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.jspecify.annotations.Nullable;

/** Loads a beam's model, and reads its values off the solutions. */
final class BeamAnalysis {
    private static final double GRAVITY = 9.80665;

    /** What is left, beside the greatest moment, where moments cancel. */
    private static final double ROUNDING = 1e-11;

    private final Beam beam;
    private final Context context;
    private final Material material;
    private final double modulus;
    private final @Nullable Double probe;
    private final BeamModel model;
    private final BeamModel.Solution atRest;

    BeamAnalysis(Beam beam, double modulus, Context context) {
        this.beam = beam;
        this.context = context;
        this.modulus = modulus;
        material = beam.material();
        Double firstForce = beam.applied().stream()
                .filter(load -> load.force() != null)
                .findFirst()
                .map(Beam.Load::position)
                .orElse(null);
        probe = Maybe.either(beam.probePosition(), Maybe.either(beam.carried().massPosition(), firstForce));
        Stream<@Nullable Double> positions = Stream.concat(
                Stream.of(probe, beam.carried().massPosition()),
                beam.applied().stream().flatMap(load -> Stream.of(load.position(), load.from(), load.to())));
        model = new BeamModel(beam, modulus, positions.mapToDouble(Maybe::orZero));
        atRest = model.solve(staticLoads());
    }

    private BeamModel.Loading staticLoads() {
        BeamModel.Loading loads = model.loading();
        for (Beam.Load load : beam.applied()) {
            if (load.intensity() == null) {
                loads.force(known(load.position()), orZero(load.force()))
                        .couple(known(load.position()), orZero(load.moment()));
            } else {
                loads.spread(
                        orZero(load.from()),
                        Objects.requireNonNullElse(load.to(), beam.span()),
                        load.intensity(),
                        Objects.requireNonNullElse(load.endIntensity(), load.intensity()));
            }
        }
        if (beam.selfWeight()) {
            loads.weight(GRAVITY * known(material.density()));
        }
        return loads.force(
                orZero(beam.carried().massPosition()),
                GRAVITY * orZero(beam.carried().mass()));
    }

    BeamValues values() {
        Double massPosition = beam.carried().massPosition();
        CarriedMass.Response response = massPosition == null ? null : respond(massPosition);
        var envelope = new Envelope(
                response == null || response.dynamicForce() == 0
                        ? List.of(atRest)
                        : Stream.of(1, -1)
                                .map(sign -> model.solve(
                                        staticLoads().force(known(massPosition), sign * response.dynamicForce())))
                                .toList());
        context.sketch(values -> envelope.diagrams(beam.supports()));
        List<BeamSection> sections = atRest.pieces().stream()
                .map(BeamModel.Piece::section)
                .distinct()
                .toList();
        sections.forEach(section -> Wall.screen(section.section(), material, true, context));

        double bendingEnergy =
                known(integral(atRest, BeamModel.Piece::moment, section -> 1 / (2 * modulus * section.secondMoment())));
        double shearModulus = known(context.shearModulus(material));
        Double shearEnergy = integral(
                atRest,
                BeamModel.Piece::shear,
                section -> section.area() == null ? null : Maybe.ratio(1 / (2 * shearModulus), section.shearArea()));
        double[] held = beam.supports().stream()
                .mapToDouble(Beam.Support::position)
                .sorted()
                .toArray();
        double effectiveSpan = max(
                2 * max(held[0], beam.span() - held[held.length - 1]),
                IntStream.range(1, held.length)
                        .mapToDouble(i -> held[i] - held[i - 1])
                        .max()
                        .orElse(0));
        List<BeamSection> slender = beam.laterallyBraced()
                ? List.of()
                : sections.stream().filter(BeamAnalysis::canBuckleSideways).toList();
        return new BeamValues(
                atRest.reactions(),
                IntStream.range(0, held.length)
                        .mapToObj(i -> beam.supports().get(i).fixed()
                                ? atRest.couples().get(i)
                                : null)
                        .toList(),
                extremes(envelope, held),
                strength(envelope),
                Maybe.map(
                        probe,
                        at -> beam.supportAt(at) < 0 ? model.at(atRest.pieces(), at, BeamModel.Piece::deflection) : 0),
                Maybe.map(probe, at -> model.at(atRest.pieces(), at, BeamModel.Piece::slope)),
                probe == null || beam.supportAt(probe) >= 0
                        ? null
                        : 1 / model.at(underUnitForce(probe).pieces(), probe, BeamModel.Piece::deflection),
                bendingEnergy,
                shearEnergy,
                Maybe.map(shearEnergy, energy -> energy + bendingEnergy),
                effectiveSpan,
                Maybe.ratio(lateralStiffness(slender, shearModulus), effectiveSpan / PI),
                response,
                sections.stream().mapToDouble(BeamSection::depth).max().orElseThrow(),
                !slender.isEmpty(),
                sections.stream().anyMatch(section -> section.section().shape() == Shape.CHANNEL));
    }

    private StaticStrength strength(Envelope envelope) {
        return StaticStrength.of(context.part(new Part(
                "",
                material,
                material.plainSteel(),
                envelope.overPlaces(BeamSection.Place::vonMises),
                material.ductile()
                        ? null
                        : envelope.overPlaces((place, moment, shear) ->
                                place.state(moment, shear).modifiedMohr(material)))));
    }

    private BeamModel.Solution underUnitForce(double position) {
        return model.solve(model.loading().force(position, 1));
    }

    private CarriedMass.Response respond(double position) {
        BeamModel.Solution shape = underUnitForce(position);
        double compliance = model.at(shape.pieces(), position, BeamModel.Piece::deflection);
        Function<BeamSection, @Nullable Double> massPerLength =
                section -> Maybe.product(material.density(), section.area());
        return beam.carried()
                .respond(
                        compliance,
                        orZero(integral(shape, BeamModel.Piece::deflection, massPerLength)) / (compliance * compliance),
                        integral(shape, piece -> new PolynomialFunction(1), massPerLength));
    }

    /** The integral of a curve's square times a weight; unknown if a weight is. */
    private static @Nullable Double integral(
            BeamModel.Solution solution,
            Function<BeamModel.Piece, PolynomialFunction> curve,
            Function<BeamSection, @Nullable Double> weight) {
        double sum = 0;
        for (BeamModel.Piece piece : solution.pieces()) {
            Double factor = weight.apply(piece.section());
            if (factor == null) {
                return null;
            }
            sum += factor * curve.apply(piece).multiply(curve.apply(piece)).integrate(0, piece.length());
        }
        return sum;
    }

    private BeamValues.Extremes extremes(Envelope envelope, double[] held) {
        double sagging = envelope.greatest((piece, at) -> piece.moment().value(at));
        double hogging = envelope.greatest((piece, at) -> -piece.moment().value(at));
        double moment = max(abs(sagging), abs(hogging));
        double tension =
                envelope.overPlaces((place, bending, shear) -> place.perShear() == 0 ? place.perMoment() * bending : 0);
        double compression = envelope.overPlaces(
                (place, bending, shear) -> place.perShear() == 0 ? -place.perMoment() * bending : 0);
        double[] bounds = DoubleStream.concat(DoubleStream.of(0, beam.span()), DoubleStream.of(held))
                .sorted()
                .toArray();
        var deepest = new Search.Peak(0, 0);
        double relative = 0;
        for (int i = 1; i < bounds.length; i++) {
            if (bounds[i] - bounds[i - 1] > beam.samePoint()) {
                Search.Peak peak =
                        envelope.peak((piece, at) -> abs(piece.deflection().value(at)), bounds[i - 1], bounds[i]);
                deepest = Search.higher(deepest, peak);
                relative = max(relative, peak.value() / (bounds[i] - bounds[i - 1]));
            }
        }
        double supportSlope = envelope.states().stream()
                .flatMapToDouble(state -> beam.supports().stream()
                        .mapToDouble(support -> support.fixed()
                                ? 0
                                : abs(model.at(state.pieces(), support.position(), BeamModel.Piece::slope))))
                .max()
                .orElseThrow();
        return new BeamValues.Extremes(
                envelope.magnitude(BeamModel.Piece::shear),
                moment,
                sagging > ROUNDING * moment ? sagging : 0,
                hogging > ROUNDING * moment ? hogging : 0,
                tension,
                compression,
                max(tension, compression),
                envelope.overPlaces((place, bending, shear) -> abs(place.perShear() * shear)),
                deepest.value(),
                deepest.place(),
                envelope.magnitude(BeamModel.Piece::slope),
                supportSlope,
                relative);
    }

    private static boolean canBuckleSideways(BeamSection section) {
        Double lateral = Bending.of(section.section(), Axis.Y).secondMoment();
        return lateral == null || Slack.above(section.secondMoment(), lateral);
    }

    /** The least root of E*Iy*G*J; unknown if there are no such sections, or one lacks Iy or J. */
    private @Nullable Double lateralStiffness(List<BeamSection> sections, double shearModulus) {
        Double least = sections.isEmpty() ? null : Double.MAX_VALUE;
        for (BeamSection each : sections) {
            least = Maybe.least(
                    least,
                    Maybe.product(
                            Bending.of(each.section(), Axis.Y).secondMoment(),
                            Torsion.of(each.section()).constant()));
        }
        return Maybe.map(least, product -> sqrt(modulus * shearModulus * product));
    }
}
