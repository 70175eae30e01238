package dev.proofload.analysis.beams;

import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static java.lang.Math.abs;
import static java.lang.Math.max;

import dev.proofload.analysis.Plot;
import dev.proofload.analysis.Search;
import dev.proofload.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.analysis.polynomials.PolynomialFunction;

/** The extremes of a beam over its length and over several states of load, on both sides of every cut. */
record Envelope(List<BeamModel.Solution> states) {
    /** More than the turning points of a curve of the fifth degree, with room to spare. */
    private static final int STEPS = 12;

    private static final int DRAWN_STEPS = 200;

    /** Something to maximise, at a distance into a piece. */
    interface Effect {
        double at(BeamModel.Piece piece, double distance);
    }

    Search.Peak peak(Effect effect, double from, double to) {
        var best = new Search.Peak(from, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < states.get(0).pieces().size(); i++) {
            for (BeamModel.Solution state : states) {
                BeamModel.Piece piece = state.pieces().get(i);
                double middle = piece.start() + piece.length() / 2;
                if (from < middle && middle < to) {
                    Search.Peak local = Search.peak(distance -> effect.at(piece, distance), 0, piece.length(), STEPS);
                    best = Search.higher(best, new Search.Peak(piece.start() + local.place(), local.value()));
                }
            }
        }
        return best;
    }

    double greatest(Effect effect) {
        return peak(effect, 0, Double.POSITIVE_INFINITY).value();
    }

    double magnitude(Function<BeamModel.Piece, PolynomialFunction> curve) {
        return greatest((piece, distance) -> abs(curve.apply(piece).value(distance)));
    }

    /** The greatest of something that depends on the moment and shear at each rated place of the section. */
    double overPlaces(PlaceEffect effect) {
        return greatest((piece, distance) -> {
            double moment = piece.moment().value(distance);
            double shear = piece.shear().value(distance);
            double most = 0;
            for (BeamSection.Place place : piece.section().places()) {
                most = max(most, effect.at(place, moment, shear));
            }
            return most;
        });
    }

    /** Something to maximise at a place of a section. */
    interface PlaceEffect {
        double at(BeamSection.Place place, double moment, double shear);
    }

    List<Plot> diagrams(List<Beam.Support> supports) {
        List<Plot.Marker> held = supports.stream()
                .map(support -> new Plot.Marker("", support.position(), 0))
                .toList();
        return List.of(
                diagram("Shear force", "Shear", FORCE, BeamModel.Piece::shear, List.of()),
                diagram("Bending moment", "Moment, sagging positive", MOMENT, BeamModel.Piece::moment, List.of()),
                diagram(
                        "Deflection",
                        "Deflection, downward negative",
                        LENGTH,
                        piece -> piece.deflection().negate(),
                        held));
    }

    private Plot diagram(
            String title,
            String label,
            Measure measure,
            Function<BeamModel.Piece, PolynomialFunction> curve,
            List<Plot.Marker> markers) {
        var curves = new ArrayList<Plot.Curve>();
        for (BeamModel.Solution state : states) {
            double span =
                    state.pieces().stream().mapToDouble(BeamModel.Piece::length).sum();
            var points = new ArrayList<Plot.Point>();
            for (BeamModel.Piece piece : state.pieces()) {
                int steps = (int) Math.ceil(DRAWN_STEPS * piece.length() / span);
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(i -> piece.length() * i / steps)
                        .forEach(distance -> points.add(new Plot.Point(
                                piece.start() + distance, curve.apply(piece).value(distance))));
            }
            String name = states.size() == 1 ? "" : curves.isEmpty() ? "With the dynamic force" : "Against it";
            curves.add(new Plot.Curve(
                    name,
                    states.size() == 1 && measure != Measure.LENGTH ? Plot.Style.FILLED : Plot.Style.LINE,
                    points));
        }
        return new Plot(
                title, new Plot.Axis("Position", LENGTH), new Plot.Axis(label, measure), false, curves, markers);
    }
}
