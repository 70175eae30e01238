package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.units.Measure.ANGLE;
import static dev.proofload.units.Measure.ANGLE_PER_LENGTH;
import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.ENERGY;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.ROTATIONAL_STIFFNESS;
import static dev.proofload.units.Measure.SECOND_MOMENT;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.Part;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.analysis.section.Axis;
import dev.proofload.analysis.section.Bending;
import dev.proofload.analysis.section.Outline;
import dev.proofload.analysis.section.Strut;
import dev.proofload.analysis.section.Torsion;
import dev.proofload.analysis.section.TwistLimits;
import dev.proofload.analysis.section.Wall;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** A prismatic bar under axial force and torque, with its ends free to warp. */
@Kind(
        name = "bar",
        about = "Prismatic bar of any section under axial force and torque",
        groups = "Twisted",
        details = {Wall.class, Strut.class, ShearedWall.class})
public record Bar(
        @Field(
                with = {
                    "split-tube",
                    "hollow-ellipse",
                    "triangle",
                    "hexagon",
                    "angle",
                    "thin-closed",
                    "filletRadius",
                    "insideRatio",
                    "side",
                    "acrossFlats",
                    "enclosedArea",
                    "walls",
                    "shearArea",
                    "torsionModulus"
                },
                about = "Cross-section; a custom one needs `area`, and under torque `j` and `torsionModulus`")
        Section section,

        @Field(about = "Material") Material material,
        @Field(is = LENGTH, about = "L") double length,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "Tension positive")
        double axialForce,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "T")
        double torque,

        @Field(is = LENGTH, about = "Limit on the change of length") @Nullable
        Double elongationLimit,

        @Inline TwistLimits limits)
        implements Analysable<Bar.Values>, Validated {

    /** What the analysis of a bar gives. */
    public record Values(
            @Computed(is = AREA, about = "A") double area,

            @Computed(is = STRESS, about = "Force over area")
            double axialStress,

            @Computed(is = FORCE_PER_LENGTH, about = "AE/L") double axialStiffness,
            @Computed(is = LENGTH, about = "Signed") double elongation,

            @Computed(is = SECOND_MOMENT, about = "J") @Nullable
            Double torsionConstant,

            @Computed(is = ROTATIONAL_STIFFNESS, about = "GJ/L") @Nullable
            Double torsionalStiffness,

            @Computed(is = ANGLE, about = "Over the length, signed")
            double twist,

            @Computed(is = ANGLE_PER_LENGTH, about = "Signed")
            double twistRate,

            @Computed(is = STRESS, about = "Greatest shear stress, away from fillets")
            double torsionalStress,

            @Computed(is = STRESS, about = "At the fillet of an open section; only rupture counts it") @Nullable
            Double filletShearStress,

            @Computed(is = FORCE_PER_LENGTH, about = "Round a box or a thin-closed section") @Nullable
            Double shearFlow,

            @Computed(is = ENERGY, about = "From force and torque")
            double strainEnergy,

            @Inline StaticStrength strength,

            @Computed(
                    reported = false,
                    about = "Thickest wall over the root of the enclosed area; of a split tube, over its mean radius")
            @Nullable
            Double relativeWall,

            @Inline @Nullable OpenSection open) {}

    /** The proportions of a section of flanges and a web. */
    public record OpenSection(
            @Computed(is = LENGTH, reported = false, about = "Thickness of the flanges")
            double flange,

            @Computed(is = LENGTH, reported = false, about = "Thickness of the web")
            double web,

            @Computed(is = LENGTH, reported = false, about = "Height of the web clear of the flanges")
            double clearWeb,

            @Computed(is = LENGTH, reported = false, about = "Radius between the two")
            double fillet) {

        static OpenSection of(Section section) {
            double flanges = section.shape() == Shape.TEE || section.shape() == Shape.ANGLE ? 1 : 2;
            return new OpenSection(
                    section.flange(),
                    section.web(),
                    section.height() - flanges * section.flange(),
                    orZero(section.filletRadius()));
        }
    }

    @Override
    public void validate(Faults faults) {
        if (section.shape() == Shape.CUSTOM) {
            faults.need("for a custom section", "section.area");
            if (torque != 0) {
                faults.need("for a custom section under torque", "section.j", "section.torsionModulus");
            }
        }
    }

    @Override
    public @Nullable Values analyse(Context context) {
        Double modulus = context.elasticModulus(material);
        if (modulus == null) {
            return null;
        }
        double area = known(Bending.of(section, Axis.X).area());
        Torsion torsion = Torsion.of(section);
        Double rigidity = Maybe.product(context.shearModulus(material), torsion.constant());
        double twistRate = torque == 0 ? 0 : torque / known(rigidity);
        double shear = torque == 0 ? 0 : abs(torque) / known(torsion.modulus());
        Double filletShear = Maybe.ratio(abs(torque), torsion.filletModulus());
        double stress = axialForce / area;
        double elongation = stress * length / modulus;
        Torsion.Cell cell =
                section.shape() == Shape.BOX || section.shape() == Shape.THIN_CLOSED ? Torsion.Cell.of(section) : null;
        screen(area, shear, cell, modulus, context);
        Part part = context.part(new Part(
                "",
                material,
                material.plainSteel(),
                StressState.withShear(stress, shear).vonMises(),
                StressState.withShear(stress, max(shear, orZero(filletShear))).modifiedMohr(material)));
        return new Values(
                area,
                stress,
                area * modulus / length,
                elongation,
                torsion.constant(),
                Maybe.ratio(rigidity, length),
                twistRate * length,
                twistRate,
                shear,
                filletShear,
                cell == null ? null : abs(torque) / (2 * cell.enclosedArea()),
                (axialForce * elongation + torque * twistRate * length) / 2,
                StaticStrength.of(part),
                relativeWall(cell),
                section.shape().open() ? OpenSection.of(section) : null);
    }

    private @Nullable Double relativeWall(Torsion.@Nullable Cell cell) {
        if (cell != null) {
            return cell.walls().stream()
                            .mapToDouble(Section.ThinWall::thickness)
                            .max()
                            .orElseThrow()
                    / sqrt(cell.enclosedArea());
        }
        return section.shape() == Shape.SPLIT_TUBE ? 2 * section.wall() / (section.outside() - section.wall()) : null;
    }

    private void screen(double area, double shear, Torsion.@Nullable Cell cell, double modulus, Context context) {
        if (axialForce < 0) {
            // Of the other shapes, x and y need not be the principal axes.
            boolean principal = section.shape() == Shape.CUSTOM || Outline.of(section, Axis.X) != null;
            Double least = Maybe.least(
                    Bending.of(section, Axis.X).secondMoment(),
                    Bending.of(section, Axis.Y).secondMoment());
            context.detail(new Strut(-axialForce, area, principal ? least : null));
            Wall.screen(section, material, false, context);
        }
        if (torque != 0 && cell != null) {
            double poisson = known(context.poissonRatio(material));
            cell.walls()
                    .forEach(wall -> context.detail(
                            ShearedWall.flat(abs(torque) / (2 * cell.enclosedArea()), wall, modulus, poisson)));
        } else if (torque != 0 && section.shape() == Shape.TUBE) {
            context.detail(ShearedWall.tube(shear, section, modulus, known(context.poissonRatio(material))));
        }
    }
}
