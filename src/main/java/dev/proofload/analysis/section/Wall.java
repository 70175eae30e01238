package dev.proofload.analysis.section;

import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.design.Material;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import dev.proofload.fields.Computed;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A wall of a section in compression or bending, for the screen against local buckling. */
public record Wall(
        @Computed(about = "Its row in the table of wall ratios")
        Type wallType,

        @Computed(about = "Width or diameter over thickness") @Nullable
        Double wallRatio,

        @Computed(
                is = STRESS,
                needs = "material.yieldStrength",
                about = "Yield strength; if brittle, compressive or else tensile strength")
        @Nullable
        Double wallStrength) {

    /** The sorts of wall. */
    public enum Type {
        TUBE,
        BOX_WALL,
        WEB,
        BEAM_WEB,
        FLANGE,
        STEM,
        /** The section has walls, or may have, but no ratio is known for them. */
        UNKNOWN
    }

    /** The strength that limits a short piece in compression. */
    public static @Nullable Double strengthOf(Material material) {
        return material.ductile()
                ? material.yieldStrength()
                : Maybe.either(material.compressiveStrength(), material.tensileStrength());
    }

    /** Hands the rules each wall of a section. In a beam, webs bend instead of being squeezed. */
    public static void screen(Section section, Material material, boolean beam, Context context) {
        BiConsumer<Type, Double> add = (type, ratio) -> context.detail(new Wall(type, ratio, strengthOf(material)));
        switch (section.shape()) {
            case ROUND, RECTANGLE, ELLIPSE, TRIANGLE, HEXAGON, TRAPEZOID -> {}
            case TUBE -> add.accept(Type.TUBE, section.outside() / section.wall());
            case BOX -> {
                add.accept(Type.BOX_WALL, (section.breadth() - 2 * section.web()) / section.flange());
                add.accept(
                        beam ? Type.BEAM_WEB : Type.BOX_WALL,
                        (section.height() - 2 * section.flange()) / section.web());
            }
            case I_SHAPE, CHANNEL -> {
                add.accept(
                        Type.FLANGE, section.breadth() / section.flange() / (section.shape() == Shape.CHANNEL ? 1 : 2));
                add.accept(beam ? Type.BEAM_WEB : Type.WEB, (section.height() - 2 * section.flange()) / section.web());
            }
            case TEE -> {
                add.accept(Type.FLANGE, section.breadth() / section.flange() / 2);
                add.accept(Type.STEM, section.height() / section.web());
            }
            case CUSTOM, SPLIT_TUBE, HOLLOW_ELLIPSE, ANGLE, THIN_CLOSED ->
                context.detail(new Wall(Type.UNKNOWN, null, null));
        }
    }
}
