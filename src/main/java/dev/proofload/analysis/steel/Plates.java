package dev.proofload.analysis.steel;

import static dev.proofload.analysis.Maybe.known;
import static java.lang.Math.pow;

import dev.proofload.analysis.InvalidField;
import dev.proofload.analysis.section.Axis;
import dev.proofload.analysis.section.Bending;
import dev.proofload.analysis.section.Outline;
import dev.proofload.analysis.section.Torsion;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A section seen as the plates of AISC 360 B4.1. Their limits are in {@code standards/}. */
record Plates(Section section) {
    /** A plate's flat width and its thickness. */
    record Flat(double width, double thickness) {
        double ratio() {
            return width / thickness;
        }
    }

    boolean hasWeb() {
        return section.shape() == Shape.I_SHAPE || section.shape() == Shape.CHANNEL;
    }

    /** A flange's outstand. */
    Flat flange() {
        return new Flat(section.breadth() / (section.shape() == Shape.CHANNEL ? 1 : 2), section.flange());
    }

    /** The web of an i-shape or channel, or the stem of a tee. */
    Flat web() {
        double clear = hasWeb() ? section.height() - 2 * section.flange() : section.height();
        return new Flat(Objects.requireNonNullElse(section.webHeight(), clear), section.web());
    }

    /** The wall of a box that runs along an axis. An HSS loses three thicknesses to its rounded corners. */
    Flat wall(Axis along) {
        double corners = section.builtUp() ? 2 : 3;
        double width =
                along.pick(section.breadth() - corners * section.web(), section.height() - corners * section.flange());
        if (width <= 0) {
            throw new InvalidField(
                    "section", "the corners leave no flat wall; correct the sizes, or write `builtUp: true`");
        }
        return new Flat(width, along.pick(section.flange(), section.web()));
    }

    List<CompressedPlate> inCompression() {
        String boxRow = section.builtUp() ? "built-up-box-wall" : "hss-wall";
        return switch (section.shape()) {
            case I_SHAPE ->
                List.of(plate(section.builtUp() ? "built-up-flange" : "flange", 4, flange()), plate("web", 1, web()));
            case CHANNEL -> List.of(plate("flange", 2, flange()), plate("web", 1, web()));
            case TEE -> List.of(plate("flange", 2, flange()), plate("stem", 1, web()));
            case BOX -> List.of(plate(boxRow, 2, wall(Axis.X)), plate(boxRow, 2, wall(Axis.Y)));
            case TUBE -> List.of(plate("tube", 1, new Flat(section.outside(), section.wall())));
            default -> List.of();
        };
    }

    private static CompressedPlate plate(String row, int count, Flat flat) {
        return new CompressedPlate(row, count, flat.width, flat.thickness);
    }

    SteelBending bending(Axis axis, double moment, double cm, @Nullable Double bucklingLength) {
        Bending about = Bending.of(section, axis);
        Bending across = Bending.of(section, axis.other());
        boolean box = section.shape() == Shape.BOX;
        String flangeRow =
                switch (section.shape()) {
                    case I_SHAPE, CHANNEL, TEE -> section.builtUp() && axis == Axis.X ? "built-up-flange" : "flange";
                    case BOX -> section.builtUp() ? "built-up-box-flange" : "hss-flange";
                    case TUBE -> "tube";
                    default -> null;
                };
        Flat flange = null;
        if (flangeRow != null) {
            flange = section.shape() == Shape.TUBE
                    ? new Flat(section.outside(), section.wall())
                    : box ? wall(axis) : flange();
        }
        Flat web = box ? wall(axis.other()) : hasWeb() && axis == Axis.X ? web() : null;
        boolean sized = section.shape() != Shape.CUSTOM;
        return new SteelBending(
                axis,
                moment,
                cm,
                bucklingLength,
                about.secondMoment(),
                about.sectionModulus(),
                about.plasticModulus(),
                across.secondMoment(),
                across.gyrationRadius(),
                sized ? axis.pick(section.height(), section.breadth()) : null,
                sized ? axis.pick(section.breadth(), section.height()) : null,
                flangeRow,
                flange == null ? null : flange.width,
                flange == null ? null : flange.thickness,
                web == null ? null : box ? "box-web" : "web",
                web == null ? null : web.ratio());
    }

    SteelShear shear(Axis direction, double force, double grossArea) {
        return switch (section.shape()) {
            case I_SHAPE, CHANNEL, TEE ->
                direction == Axis.Y
                        ? new SteelShear(direction, force, section.height() * section.web(), web().ratio())
                        : new SteelShear(
                                direction,
                                force,
                                (hasWeb() ? 2 : 1) * section.breadth() * section.flange(),
                                flange().ratio());
            case BOX ->
                new SteelShear(
                        direction,
                        force,
                        2 * wall(direction).width * wall(direction).thickness,
                        wall(direction).ratio());
            case RECTANGLE ->
                new SteelShear(
                        direction,
                        force,
                        grossArea,
                        direction.pick(section.breadth() / section.height(), section.height() / section.breadth()));
            default -> new SteelShear(direction, force, null, null);
        };
    }

    /**
     * The buckling formulas take J as a sum of thin plates, which needs no fillet radius. Stress and twist in other kinds
     * take the junction terms too.
     */
    @Nullable
    Double torsionConstant() {
        if (!section.shape().open() || section.given().j() != null) {
            return section.shape() == Shape.BOX
                    ? Torsion.of(section).constant()
                    : section.given().j();
        }
        double flanges = hasWeb() ? 2 : 1;
        return (flanges * section.breadth() * pow(section.flange(), 3)
                        + (section.height() - flanges * section.flange()) * pow(section.web(), 3))
                / 3;
    }

    /** A tee's is always taken as 0, which E4 allows. */
    double warpingConstant() {
        if (section.shape() == Shape.TEE) {
            return 0;
        }
        double ho = flangeDistance();
        double flange = channelFlange() * section.flange();
        double web = ho * section.web();
        double computed = section.shape() == Shape.I_SHAPE
                ? known(Bending.of(section, Axis.Y).secondMoment()) * ho * ho / 4
                : flange * pow(channelFlange() * ho, 2) / 12 * (3 * flange + 2 * web) / (6 * flange + web);
        return Objects.requireNonNullElse(section.given().cw(), computed);
    }

    double shearCenter() {
        double flange = channelFlange() * section.flange();
        double computed =
                switch (section.shape()) {
                    case CHANNEL ->
                        outline(Axis.Y).below()
                                - section.web() / 2
                                + 3 * channelFlange() * flange / (6 * flange + flangeDistance() * section.web());
                    case TEE -> outline(Axis.X).above() - section.flange() / 2;
                    default -> 0;
                };
        return Objects.requireNonNullElse(section.shearCenter(), computed);
    }

    double flangeDistance() {
        return section.height() - section.flange();
    }

    /** From the middle of the web. */
    private double channelFlange() {
        return section.breadth() - section.web() / 2;
    }

    private Outline outline(Axis axis) {
        return Objects.requireNonNull(Outline.of(section, axis));
    }
}
