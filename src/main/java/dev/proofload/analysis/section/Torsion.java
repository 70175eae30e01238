package dev.proofload.analysis.section;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Maybe;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Saint-Venant torsion of a prismatic bar whose ends are free to warp. The formulas are those of Kutz, Mechanical
 * Engineers' Handbook, Table 10.8, with the exact series for a rectangle.
 *
 * @param constant J: torque over G and the rate of twist
 * @param modulus Q: torque over the greatest shear stress
 * @param filletModulus the same at the fillet of an open shape
 */
public record Torsion(
        @Nullable Double constant,
        @Nullable Double modulus,
        @Nullable Double filletModulus) {
    private static final int LAST_TERM = 399;

    /** A given {@code j} replaces J, but leaves Q as computed. */
    public static Torsion of(Section section) {
        Torsion computed = fromDimensions(section);
        return new Torsion(
                Maybe.either(section.given().j(), computed.constant), computed.modulus, computed.filletModulus);
    }

    private static Torsion fromDimensions(Section section) {
        return switch (section.shape()) {
            case ROUND, TUBE, ELLIPSE, HOLLOW_ELLIPSE -> elliptic(section);
            case SPLIT_TUBE -> {
                double constant = PI * (section.outside() - section.wall()) * pow(section.wall(), 3) / 3;
                yield new Torsion(constant, constant / section.wall(), null);
            }
            case TRIANGLE ->
                new Torsion(sqrt(3) * pow(known(section.side()), 4) / 80, pow(known(section.side()), 3) / 20, null);
            case HEXAGON -> {
                double side = known(section.acrossFlats()) / sqrt(3);
                yield new Torsion(1.035 * pow(side, 4), 0.975 * pow(side, 3), null);
            }
            case RECTANGLE ->
                rectangle(max(section.breadth(), section.height()), min(section.breadth(), section.height()));
            case BOX, THIN_CLOSED -> Cell.of(section).torsion();
            case I_SHAPE, TEE, CHANNEL, ANGLE -> open(section);
            case CUSTOM, TRAPEZOID -> new Torsion(null, section.torsionModulus(), null);
        };
    }

    private static Torsion elliptic(Section section) {
        double a = max(section.breadth(), section.height()) / 2;
        double b = min(section.breadth(), section.height()) / 2;
        double solid = 1 - pow(section.holeRatio(), 4);
        return new Torsion(PI * pow(a * b, 3) * solid / (a * a + b * b), PI * a * b * b * solid / 2, null);
    }

    private static Torsion rectangle(double a, double b) {
        double stiffnessSum = 0;
        double stressSum = 0;
        for (double i = 1; i <= LAST_TERM; i += 2) {
            double z = i * PI * a / (2 * b);
            stiffnessSum += Math.tanh(z) / pow(i, 5);
            stressSum += 1 / (i * i * Math.cosh(z));
        }
        double constant = a * pow(b, 3) / 3 * (1 - 192 / pow(PI, 5) * b / a * stiffnessSum);
        return new Torsion(constant, constant / b / (1 - 8 / (PI * PI) * stressSum), null);
    }

    /** Plates, plus a term in the diameter D of the largest circle that fits their junction. */
    private static Torsion open(Section section) {
        double b = section.breadth();
        double tf = section.flange();
        double tw = section.web();
        double r = orZero(section.filletRadius());
        double thicker = max(tf, tw);
        boolean corner = section.shape() == Shape.CHANNEL || section.shape() == Shape.ANGLE;
        double alpha = min(tf, tw) / thicker * (corner ? 0.07 + 0.076 * r / thicker : 0.15 + 0.10 * r / tf);
        double d = corner
                ? 2 * (tf + tw + 3 * r - sqrt(2 * (2 * r + tf) * (2 * r + tw)))
                : (pow(tf + r, 2) + r * tw + tw * tw / 4) / (2 * r + tf);
        double flange = b * pow(tf, 3) * (1.0 / 3 - 0.21 * tf / b * (1 - pow(tf / b, 4) / 12)) + alpha * pow(d, 4);
        double stem = section.height() - tf;
        double constant = section.shape() == Shape.I_SHAPE || section.shape() == Shape.CHANNEL
                ? 2 * flange + (stem - tf) * pow(tw, 3) / 3
                : flange + stem * pow(tw, 3) * (1.0 / 3 - 0.105 * tw / stem * (1 - pow(tw / stem, 4) / 192));
        double mu = pow(PI * d * d / (4 * known(Outline.areaOf(section))), 2);
        double plain = d * (1 + 0.15 * mu) / (1 + mu);
        double atFillet = d * (1 + (0.118 * Math.log1p(d / (2 * r)) + 0.238 * d / (2 * r)) * Math.tanh(1)) / (1 + mu);
        return new Torsion(constant, constant / plain, r > 0 ? constant / atFillet : null);
    }

    /** One closed cell of thin walls, along their mid-line. */
    public record Cell(double enclosedArea, List<Section.ThinWall> walls) {
        public static Cell of(Section section) {
            if (section.walls() != null) {
                return new Cell(known(section.enclosedArea()), section.walls());
            }
            var flange = new Section.ThinWall(section.breadth() - section.web(), section.flange());
            var web = new Section.ThinWall(section.height() - section.flange(), section.web());
            return new Cell(flange.length() * web.length(), List.of(flange, web, flange, web));
        }

        /** Bredt's formulas. */
        public Torsion torsion() {
            double lengthOverThickness = walls.stream()
                    .mapToDouble(wall -> wall.length() / wall.thickness())
                    .sum();
            double thinnest = walls.stream()
                    .mapToDouble(Section.ThinWall::thickness)
                    .min()
                    .orElseThrow();
            return new Torsion(
                    4 * enclosedArea * enclosedArea / lengthOverThickness, 2 * enclosedArea * thinnest, null);
        }
    }
}
