package dev.proofload.design;

import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.SECOND_MOMENT;
import static dev.proofload.units.Measure.VOLUME;
import static dev.proofload.units.Measure.WARPING_CONSTANT;

import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Extra;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cross-section. Depth runs along y. A tee has its flange on top; a channel has its web at -x. */
@Alternatives({"insideDiameter", "thickness"})
@Alternatives({"thickness", "webThickness+flangeThickness"})
public record Section(
        @Field(about = "Form of the section") Shape shape,
        @Field(is = LENGTH, about = "Of a round") @Nullable Double diameter,
        @Field(is = LENGTH, about = "Of a tube") @Nullable Double outsideDiameter,
        @Field(is = LENGTH, about = "Of a tube") @Nullable Double insideDiameter,

        @Field(is = LENGTH, about = "Wall of a tube; or both flanges and webs") @Nullable
        Double thickness,

        @Field(is = LENGTH, about = "Along x, of a rectangle, ellipse or box") @Nullable
        Double width,

        @Field(is = LENGTH, about = "Along y, in the plane of bending about x") @Nullable
        Double depth,

        @Field(is = LENGTH, about = "Of a flanged shape") @Nullable
        Double flangeWidth,

        @Field(is = LENGTH, about = "Of a flanged shape, or a box's top and bottom") @Nullable
        Double flangeThickness,

        @Field(is = LENGTH, about = "Of a flanged shape, or a box's sides") @Nullable
        Double webThickness,

        @Extra
        @Field(
                is = LENGTH,
                range = NOT_NEGATIVE,
                computedDefault = "0",
                about = "Between web and flange; counts only in torsion")
        @Nullable
        Double filletRadius,

        @Extra @Field(range = "(0, 1)", about = "Scale of a hollow ellipse's hole") @Nullable
        Double insideRatio,

        @Extra @Field(is = LENGTH, about = "Of an equilateral triangle") @Nullable
        Double side,

        @Extra @Field(is = LENGTH, about = "Of a hexagon") @Nullable
        Double acrossFlats,

        @Extra @Field(is = AREA, about = "Inside the mid-line of a thin-closed section") @Nullable
        Double enclosedArea,

        @Extra @Field(about = "The walls of a thin-closed section") @Nullable
        List<ThinWall> walls,

        @Extra @Field(is = LENGTH, about = "Of a trapezoid, towards the centre of curvature") @Nullable
        Double innerWidth,

        @Extra @Field(is = LENGTH, range = NOT_NEGATIVE, about = "Of a trapezoid") @Nullable
        Double outerWidth,

        @Extra @Field(is = LENGTH, computedDefault = "flangeWidth", about = "Of a curved i-shape") @Nullable
        Double outerFlangeWidth,

        @Extra @Field(is = LENGTH, computedDefault = "flangeThickness", about = "Of a curved i-shape") @Nullable
        Double outerFlangeThickness,

        @Extra @Field(orElse = "false", about = "An i-shape or box welded from plates")
        boolean builtUp,

        @Extra
        @Field(
                is = LENGTH,
                computedDefault = "depth less both flanges",
                about = "Of an i-shape or channel, clear of the fillets")
        @Nullable
        Double webHeight,

        @Extra
        @Field(
                is = LENGTH,
                computedDefault = "from the plates",
                about = "From centroid to shear centre of a channel or tee")
        @Nullable
        Double shearCenter,

        @Extra @Field(is = AREA, about = "Of a custom section: shear force over shear stress") @Nullable
        Double shearArea,

        @Extra @Field(is = VOLUME, about = "Of a custom section: torque over shear stress") @Nullable
        Double torsionModulus,

        @Inline Given given)
        implements Validated {

    public static final List<String> PROPERTIES =
            List.of("area", "ix", "iy", "sx", "sy", "zx", "zy", "rx", "ry", "j", "cw");

    /** A circle encloses the most area; this allows for rounded inputs. */
    private static final double PERIMETER_ALLOWANCE = 1.01;

    /** One wall of a thin-walled closed section. */
    public record ThinWall(
            @Field(is = LENGTH, about = "Along its mid-line")
            double length,

            @Field(is = LENGTH, about = "Its thickness") double thickness) {}

    /** Properties that replace the computed ones, as a catalogue's do. */
    public record Given(
            @Field(is = AREA, about = "Area, in place of the computed one") @Nullable
            Double area,

            @Field(is = SECOND_MOMENT, about = "Second moment about x") @Nullable
            Double ix,

            @Field(is = SECOND_MOMENT, about = "Second moment about y") @Nullable
            Double iy,

            @Field(is = VOLUME, about = "Elastic modulus about x, to the farther fibre") @Nullable
            Double sx,

            @Field(is = VOLUME, about = "Elastic modulus about y, to the farther fibre") @Nullable
            Double sy,

            @Field(is = VOLUME, about = "Plastic modulus about x") @Nullable
            Double zx,

            @Field(is = VOLUME, about = "Plastic modulus about y") @Nullable
            Double zy,

            @Field(is = LENGTH, about = "Radius of gyration about x") @Nullable
            Double rx,

            @Field(is = LENGTH, about = "Radius of gyration about y") @Nullable
            Double ry,

            @Field(is = SECOND_MOMENT, about = "Torsion constant") @Nullable
            Double j,

            @Field(is = WARPING_CONSTANT, range = NOT_NEGATIVE, about = "Warping constant") @Nullable
            Double cw) {}

    @Override
    public void validate(Faults faults) {
        // A shear area may stand beside any shape, where it is offered at all.
        List<String> allowed =
                Stream.concat(shape.allowed().stream(), Stream.of("shearArea")).toList();
        faults.select("for the shape " + Choices.name(shape), Shape.ALL_DIMENSIONS, shape.needed(), allowed);
        boolean tubular = shape == Shape.TUBE || shape == Shape.SPLIT_TUBE;
        if (tubular) {
            faults.needAny("thickness", "insideDiameter");
        } else if (shape.open() || shape == Shape.BOX) {
            faults.needAny("thickness", "flangeThickness");
        }
        if (faults.any()) {
            return;
        }
        if (tubular) {
            faults.rejectIf(
                    !Slack.below(bore(), outside()) || !Slack.below(2 * wall(), outside()),
                    thickness == null ? "insideDiameter" : "thickness",
                    "the tube needs both a wall and a bore; correct its sizes");
        } else if (shape.open() || shape == Shape.BOX) {
            validatePlates(faults);
        } else if (walls != null && enclosedArea != null) {
            double perimeter = walls.stream().mapToDouble(ThinWall::length).sum();
            faults.rejectIf(
                    4 * Math.PI * enclosedArea > PERIMETER_ALLOWANCE * perimeter * perimeter,
                    "enclosedArea",
                    "the walls are too short to enclose this area; correct one or the other");
        }
    }

    private void validatePlates(Faults faults) {
        boolean oneFlange = shape == Shape.TEE || shape == Shape.ANGLE;
        double flanges = flange() + (oneFlange ? 0 : Objects.requireNonNullElse(outerFlangeThickness, flange()));
        faults.rejectIf(
                Slack.atLeast(flanges, height()),
                thickness == null ? "flangeThickness" : "thickness",
                "the flanges fill the whole depth; correct the sizes");
        double narrowest = Math.min(breadth(), Objects.requireNonNullElse(outerFlangeWidth, breadth()));
        faults.rejectIf(
                shape == Shape.BOX ? Slack.atLeast(2 * web(), narrowest) : Slack.above(web(), narrowest),
                thickness == null ? "webThickness" : "thickness",
                "the webs fill the whole width; correct the sizes");
        faults.rejectIf(
                webHeight != null && Slack.above(webHeight, height() - flanges),
                "webHeight",
                "it is more than the depth between the flanges; correct it");
    }

    /** Refuses properties beside the shape, for a kind that works from the dimensions alone. */
    public static void forbidProperties(Faults faults) {
        PROPERTIES.forEach(property -> faults.forbid("here, where the dimensions alone count", "section." + property));
    }

    /** The outside diameter of a round or a tube. */
    public double outside() {
        return Objects.requireNonNull(shape == Shape.ROUND ? diameter : outsideDiameter);
    }

    /** The inside diameter of a tube; 0 for a round. */
    public double bore() {
        if (shape == Shape.ROUND) {
            return 0;
        }
        return insideDiameter != null ? insideDiameter : outside() - 2 * Objects.requireNonNull(thickness);
    }

    public double wall() {
        return thickness != null ? thickness : (outside() - bore()) / 2;
    }

    /** The overall size along y. */
    public double height() {
        return depth != null ? depth : outside();
    }

    /** The overall size along x. */
    public double breadth() {
        if (width != null) {
            return width;
        }
        return flangeWidth != null ? flangeWidth : outside();
    }

    public double flange() {
        return Objects.requireNonNull(flangeThickness == null ? thickness : flangeThickness);
    }

    public double web() {
        return Objects.requireNonNull(webThickness == null ? thickness : webThickness);
    }

    /** The hole's share of the outline of a round, tubular or elliptic section. */
    public double holeRatio() {
        return shape == Shape.TUBE || shape == Shape.SPLIT_TUBE
                ? bore() / outside()
                : Objects.requireNonNullElse(insideRatio, 0.0);
    }
}
