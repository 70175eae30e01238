package dev.proofload.analysis.plates;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static java.lang.Math.PI;
import static java.lang.Math.log;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * Kirchhoff's equation for a circular plate, solved once for every case by summing terms that start at each load's
 * radius. Radii are shares of the rim's, which makes every coefficient a force.
 */
final class PlateSolution {
    private final Plate plate;
    private final double poisson;
    private final double hole;
    private final List<Term> terms = new ArrayList<>();

    /** With D the rigidity and a the rim's radius: D*w/a^2, D*w'/r, D*w'' and the net load inside the radius. */
    record State(double deflection, double slopeOverRadius, double curvature, double load) {
        State plus(double factor, State other) {
            return new State(
                    deflection + factor * other.deflection,
                    slopeOverRadius + factor * other.slopeOverRadius,
                    curvature + factor * other.curvature,
                    load + factor * other.load);
        }
    }

    private enum Form {
        CONSTANT,
        SQUARE,
        LOGARITHM,
        SQUARE_LOGARITHM,
        RING,
        PRESSURE
    }

    /** A term holds from its start outward; the homogeneous ones, everywhere. */
    private record Term(Form form, double start, double size) {
        State unit(double r) {
            double k = start > 0 ? pow(start / r, 2) : 0;
            double n = start > 0 ? log(r / start) : 0;
            double rr = r * r;
            return switch (form) {
                case CONSTANT -> new State(1, 0, 0, 0);
                case SQUARE -> new State(rr, 2, 2, 0);
                case LOGARITHM -> new State(log(r), 1 / rr, -1 / rr, 0);
                case SQUARE_LOGARITHM -> new State(rr * log(r), 2 * log(r) + 1, 2 * log(r) + 3, 8 * PI);
                case RING ->
                    new State(
                            rr * ((1 + k) * n - 1 + k) / (8 * PI),
                            (2 * n - 1 + k) / (8 * PI),
                            (2 * n + 1 - k) / (8 * PI),
                            1);
                case PRESSURE ->
                    new State(
                            rr * rr * (1 + 4 * k - 5 * k * k - 4 * k * (2 + k) * n) / 64,
                            rr * (4 - 4 * k * k - 16 * k * n) / 64,
                            rr * (12 - 16 * k + 4 * k * k - 16 * k * n) / 64,
                            PI * rr * (1 - k));
            };
        }
    }

    /** Something that must have a given value, summed over terms. */
    private record Condition(ToDoubleFunction<List<Term>> measure, double value) {}

    PlateSolution(Plate plate, double poisson) {
        this.plate = plate;
        this.poisson = poisson;
        hole = plate.share(plate.insideDiameter());
        addBand(hole, 1, plate.pressure());
        plate.applied().forEach(this::addLoad);
    }

    private void addLoad(Plate.Load load) {
        switch (load.type()) {
            case RING -> terms.add(new Term(Form.RING, plate.share(known(load.diameter())), known(load.force())));
            case BAND ->
                addBand(plate.share(plate.bandStart(load)), plate.share(plate.bandEnd(load)), known(load.pressure()));
            case PATCH -> {
                double t = plate.thickness();
                double given = orZero(load.diameter()) / 2;
                // Roark's equivalent radius gives a point load a finite stress.
                double radius = min(
                        plate.outsideDiameter() / 2,
                        given < t / 2 ? sqrt(1.6 * given * given + t * t) - 0.675 * t : given);
                addBand(0, plate.share(2 * radius), known(load.force()) / (PI * radius * radius));
            }
        }
    }

    private void addBand(double from, double to, double pressure) {
        double size = pressure * pow(plate.outsideDiameter() / 2, 2);
        terms.add(new Term(Form.PRESSURE, from, size));
        terms.add(new Term(Form.PRESSURE, to, -size));
    }

    /** Adds the terms that meet the conditions at the edges and the support, and returns the load before them. */
    double solve() {
        double applied = at(1, 1).load;
        var unknowns = new ArrayList<>(List.of(new Term(Form.CONSTANT, -1, 1), new Term(Form.SQUARE, -1, 1)));
        var conditions = new ArrayList<>(edge(plate.outerEdge(), 1, 1, plate.outerEdgeMoment()));
        if (!plate.solid()) {
            unknowns.addAll(List.of(new Term(Form.LOGARITHM, -1, 1), new Term(Form.SQUARE_LOGARITHM, -1, 1)));
            // A ring on the hole's edge lies outside that edge.
            conditions.addAll(edge(plate.innerEdge(), hole, -1, plate.innerEdgeMoment()));
        }
        if (plate.supportDiameter() != null) {
            double support = plate.share(plate.supportDiameter());
            unknowns.add(new Term(Form.RING, support, 1));
            conditions.add(new Condition(some -> sum(some, support, support).deflection, 0));
        }
        double[][] matrix = conditions.stream()
                .map(condition -> unknowns.stream()
                        .mapToDouble(term -> condition.measure.applyAsDouble(List.of(term)))
                        .toArray())
                .toArray(double[][]::new);
        double[] misfits = conditions.stream()
                .mapToDouble(condition -> condition.value - condition.measure.applyAsDouble(terms))
                .toArray();
        double[] sizes = new LUDecomposition(new Array2DRowRealMatrix(matrix), Double.MIN_NORMAL)
                .getSolver()
                .solve(new ArrayRealVector(misfits))
                .toArray();
        IntStream.range(0, sizes.length)
                .forEach(i -> terms.add(new Term(unknowns.get(i).form, unknowns.get(i).start, sizes[i])));
        return applied;
    }

    private List<Condition> edge(Plate.Edge edge, double r, double reach, double moment) {
        return List.of(
                new Condition(some -> edge.supported ? sum(some, r, reach).deflection : sum(some, r, reach).load, 0),
                new Condition(
                        some -> edge.level ? sum(some, r, reach).slopeOverRadius : radialMoment(sum(some, r, reach)),
                        moment));
    }

    /** The state at a radius, from the terms that start no farther out than the reach. */
    State at(double r, double reach) {
        return sum(terms, r, reach);
    }

    private static State sum(List<Term> some, double r, double reach) {
        var state = new State(0, 0, 0, 0);
        for (Term term : some) {
            if (term.start <= reach && term.size != 0) {
                state = state.plus(term.size, term.unit(r));
            }
        }
        return state;
    }

    /** From the hole or the centre to the rim, the radii between which the state is smooth. */
    double[] breaks() {
        return terms.stream()
                .mapToDouble(Term::start)
                .filter(start -> start >= hole)
                .sorted()
                .distinct()
                .toArray();
    }

    double radialMoment(State state) {
        return -(state.curvature + poisson * state.slopeOverRadius);
    }

    double tangentialMoment(State state) {
        return -(state.slopeOverRadius + poisson * state.curvature);
    }
}
