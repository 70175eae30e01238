package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * An Euler-Bernoulli beam, cut wherever anything changes. Within a piece, shear, moment, slope and deflection are
 * polynomials, so the solution is exact.
 */
final class BeamModel {
    private final Beam beam;
    private final double modulus;
    private final double[] cuts;
    private final List<BeamSection> sections = new ArrayList<>();

    /** A piece's curves, in the distance from its start. */
    record Piece(
            double start,
            double length,
            BeamSection section,
            PolynomialFunction shear,
            PolynomialFunction moment,
            PolynomialFunction slope,
            PolynomialFunction deflection) {}

    /** The curves, and each support's upward force and clockwise couple. */
    record Solution(List<Piece> pieces, List<Double> reactions, List<Double> couples) {}

    /** Forces and couples at the cuts, and the intensity at both ends of each piece. */
    final class Loading {
        private final double[] forces = new double[cuts.length];
        private final double[] couples = new double[cuts.length];
        private final double[] starts = new double[cuts.length];
        private final double[] ends = new double[cuts.length];

        Loading force(double position, double force) {
            forces[cutAt(position)] += force;
            return this;
        }

        Loading couple(double position, double couple) {
            couples[cutAt(position)] += couple;
            return this;
        }

        void spread(double from, double to, double first, double last) {
            for (int i = cutAt(from); i < cutAt(to); i++) {
                starts[i] += first + (last - first) * (cuts[i] - from) / (to - from);
                ends[i] += first + (last - first) * (cuts[i + 1] - from) / (to - from);
            }
        }

        void weight(double perVolume) {
            for (int i = 0; i < sections.size(); i++) {
                starts[i] += perVolume * known(sections.get(i).area());
                ends[i] += perVolume * known(sections.get(i).area());
            }
        }
    }

    /** @param positions where loads act or values are read */
    BeamModel(Beam beam, double modulus, DoubleStream positions) {
        this.beam = beam;
        this.modulus = modulus;
        double[] steps =
                beam.stretches().stream().mapToDouble(Beam.Segment::length).toArray();
        Arrays.parallelPrefix(steps, Double::sum);
        double near = beam.samePoint();
        var kept = new ArrayList<>(List.of(0.0));
        Stream.of(positions, DoubleStream.of(steps), beam.supports().stream().mapToDouble(Beam.Support::position))
                .flatMapToDouble(stream -> stream)
                .sorted()
                .filter(position -> position - kept.get(kept.size() - 1) > near)
                .forEachOrdered(kept::add);
        cuts = kept.stream().mapToDouble(cut -> cut).toArray();
        for (int i = 0; i < steps.length; i++) {
            sections.addAll(Collections.nCopies(
                    cutAt(steps[i]) - sections.size(),
                    BeamSection.of(beam.stretches().get(i).section())));
        }
    }

    int cutAt(double position) {
        int found = Arrays.binarySearch(cuts, position);
        if (found >= 0) {
            return found;
        }
        int after = min(-found - 1, cuts.length - 1);
        return after > 0 && position - cuts[after - 1] < cuts[after] - position ? after - 1 : after;
    }

    Loading loading() {
        return new Loading();
    }

    /** The unknowns are the left end's deflection and slope, each reaction and each fixing couple. */
    Solution solve(Loading loads) {
        List<Beam.Support> supports = beam.supports();
        List<Beam.Support> fixed = supports.stream().filter(Beam.Support::fixed).toList();
        double span = cuts[cuts.length - 1];
        // Each unknown is scaled to the size of a force, which keeps the system well conditioned.
        double slopeUnit = span * span / (modulus * sections.get(0).secondMoment());
        var columns = new ArrayList<double[]>();
        columns.add(misfits(loading(), slopeUnit * span, 0, slopeUnit));
        columns.add(misfits(loading(), 0, slopeUnit, slopeUnit));
        supports.forEach(support -> columns.add(misfits(loading().force(support.position(), -1), 0, 0, slopeUnit)));
        fixed.forEach(support -> columns.add(misfits(loading().couple(support.position(), span), 0, 0, slopeUnit)));
        double[] unknowns = new LUDecomposition(
                        new Array2DRowRealMatrix(columns.toArray(double[][]::new)).transpose(), Double.MIN_NORMAL)
                .getSolver()
                .solve(new ArrayRealVector(misfits(loads, 0, 0, slopeUnit)).mapMultiply(-1))
                .toArray();
        double[] reactions = Arrays.copyOfRange(unknowns, 2, 2 + supports.size());
        double[] couples = new double[supports.size()];
        for (int i = 0; i < supports.size(); i++) {
            Beam.Support support = supports.get(i);
            couples[i] = support.fixed() ? span * unknowns[2 + supports.size() + fixed.indexOf(support)] : 0;
            loads.force(support.position(), -reactions[i]).couple(support.position(), couples[i]);
        }
        return new Solution(
                integrate(loads, unknowns[0] * slopeUnit * span, unknowns[1] * slopeUnit),
                DoubleStream.of(reactions).boxed().toList(),
                DoubleStream.of(couples).boxed().toList());
    }

    /** What must vanish: shear and moment past the right end, deflection at each support, slope at each fixed one. */
    private double[] misfits(Loading loads, double deflection, double slope, double slopeUnit) {
        List<Piece> pieces = integrate(loads, deflection, slope);
        int end = cuts.length - 1;
        double span = cuts[end];
        return Stream.of(
                        DoubleStream.of(
                                at(pieces, span, Piece::shear) - loads.forces[end],
                                (at(pieces, span, Piece::moment) + loads.couples[end]) / span),
                        beam.supports().stream()
                                .mapToDouble(support ->
                                        at(pieces, support.position(), Piece::deflection) / (slopeUnit * span)),
                        beam.supports().stream()
                                .filter(Beam.Support::fixed)
                                .mapToDouble(support -> at(pieces, support.position(), Piece::slope) / slopeUnit))
                .flatMapToDouble(stream -> stream)
                .toArray();
    }

    private List<Piece> integrate(Loading loads, double startDeflection, double startSlope) {
        var pieces = new ArrayList<Piece>();
        double[] state = {0, 0, startSlope, startDeflection};
        for (int i = 0; i < sections.size(); i++) {
            double length = cuts[i + 1] - cuts[i];
            var intensity = new PolynomialFunction(loads.starts[i], (loads.ends[i] - loads.starts[i]) / length);
            PolynomialFunction shear = integral(intensity, -1, state[0] - loads.forces[i]);
            PolynomialFunction moment = integral(shear, 1, state[1] + loads.couples[i]);
            PolynomialFunction slope =
                    integral(moment, -1 / (modulus * sections.get(i).secondMoment()), state[2]);
            PolynomialFunction deflection = integral(slope, 1, state[3]);
            pieces.add(new Piece(cuts[i], length, sections.get(i), shear, moment, slope, deflection));
            state = new double[] {
                shear.value(length), moment.value(length), slope.value(length), deflection.value(length)
            };
        }
        return pieces;
    }

    private static PolynomialFunction integral(PolynomialFunction rate, double factor, double start) {
        double[] coefficients = rate.antiDerivative().getCoefficients();
        Arrays.setAll(coefficients, i -> i == 0 ? start : factor * coefficients[i]);
        return new PolynomialFunction(coefficients);
    }

    /** A curve's value at a cut: just right of it, or at the right end just left. */
    double at(List<Piece> pieces, double position, Function<Piece, PolynomialFunction> curve) {
        int cut = cutAt(position);
        Piece piece = pieces.get(min(cut, pieces.size() - 1));
        return curve.apply(piece).value(cut < pieces.size() ? 0 : piece.length);
    }
}
