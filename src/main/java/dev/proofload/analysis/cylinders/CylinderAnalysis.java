package dev.proofload.analysis.cylinders;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.log;
import static java.lang.Math.pow;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.Part;
import dev.proofload.analysis.Search;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import dev.proofload.units.Slack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lame's solutions, the pressures that start and complete yield, and autofrettage by Tresca without hardening. */
public final class CylinderAnalysis {
    private final Cylinder cylinder;
    private final Context context;
    private final Material material;
    private final Annulus wall;
    private final boolean sphere;
    private final double ratio;

    /** What the analysis of a cylinder gives. */
    public record Values(
            @Computed(about = "Outside over inside diameter")
            double diameterRatio,

            @Computed(about = "For information") WallType wall,
            @Computed(is = STRESS, about = "At the bore") double hoopStress,
            @Computed(is = STRESS, about = "At the bore") double radialStress,

            @Computed(is = STRESS, about = "Of a cylinder") @Nullable
            Double axialStress,

            @Computed(is = STRESS, about = "At the outside") double outerHoopStress,

            @Computed(is = STRESS, about = "The thin-wall hoop stress")
            double membraneStress,

            @Computed(is = STRESS, about = "At the bore") double trescaStress,
            @Computed(is = STRESS, about = "At the bore") double maxShearStress,

            @Computed(is = LENGTH, about = "Of the bore") @Nullable
            Double innerRadialGrowth,

            @Computed(is = LENGTH, about = "Of the outside") @Nullable
            Double outerRadialGrowth,

            @Inline @Nullable Probe probe,
            @Inline StaticStrength strength,
            @Inline @Nullable Yielding yielding,

            @Computed(is = LENGTH, about = "To which autofrettage yields the wall") @Nullable
            Double plasticDiameter,

            @Computed(is = STRESS, about = "That autofrettage leaves at the bore; the other stresses leave it out")
            @Nullable
            Double residualHoopStress,

            @Computed(is = LENGTH, reported = false, about = "Radius of the bore")
            double boreRadius,

            @Computed(
                    reported = false,
                    about = "The autofrettage pressure, not first yield, limits the internal pressure")
            boolean prestressed) {}

    /** Internal pressures that act alone on a ductile wall, with no design factor. */
    public record Yielding(
            @Computed(is = STRESS, about = "Starts yield by von Mises")
            double firstYieldPressure,

            @Computed(is = STRESS, about = "Starts yield by Tresca")
            double trescaYieldPressure,

            @Computed(is = STRESS, about = "Starts yield by the greatest normal stress")
            double normalStressYieldPressure,

            @Computed(is = STRESS, about = "Starts yield by the greatest strain") @Nullable
            Double strainYieldPressure,

            @Computed(is = STRESS, about = "Yields the whole wall")
            double fullyPlasticPressure) {}

    CylinderAnalysis(Cylinder cylinder, Context context) {
        this.cylinder = cylinder;
        this.context = context;
        material = cylinder.material();
        wall = cylinder.wall();
        sphere = cylinder.shape() == Cylinder.Form.SPHERE;
        ratio = wall.outer() / wall.inner();
    }

    private Annulus.Profile profile(double inside, double outside) {
        if (sphere) {
            double mean = (inside - outside * pow(ratio, 3)) / (pow(ratio, 3) - 1);
            return radius -> {
                double swing = (inside - outside) * pow(wall.outer() / radius, 3) / (pow(ratio, 3) - 1);
                return new Annulus.Stress(mean + swing / 2, mean - swing, mean + swing / 2);
            };
        }
        double axial = wall.meanStress(inside, outside)
                * switch (cylinder.ends()) {
                    case CLOSED -> 1;
                    case OPEN -> 0;
                    case RESTRAINED -> 2 * known(context.poissonRatio(material));
                };
        return radius -> wall.pressed(inside, outside).at(radius).withAxial(axial);
    }

    Values values() {
        double inside = cylinder.internalPressure();
        double outside = cylinder.externalPressure();
        Annulus.Profile profile = profile(inside, outside);
        Annulus.Stress bore = profile.at(wall.inner());
        Annulus.Stress rim = profile.at(wall.outer());
        context.sketch(values -> List.of(Annulus.plot(wall.curves(profile))));
        Double strength = material.ductile() ? material.yieldStrength() : null;
        Yielding yielding = strength == null ? null : yielding(strength);
        double applied = orZero(cylinder.autofrettagePressure());
        boolean effective = yielding != null
                && Slack.above(applied, yielding.trescaYieldPressure)
                && Slack.atMost(applied, yielding.fullyPlasticPressure);
        boolean prestressed = effective && outside == 0 && inside > 0;
        Part part = Part.of("", material, wall.surfaces(List.of(profile)));
        context.part(prestressed ? Part.unrated("", material) : part);
        return new Values(
                ratio,
                wall.wall(),
                bore.hoop(),
                bore.radial(),
                sphere ? null : bore.axial(),
                rim.hoop(),
                (inside * wall.inner() - outside * wall.outer()) / (wall.outer() - wall.inner()) / (sphere ? 2 : 1),
                bore.state().tresca(),
                bore.state().tresca() / 2,
                bore.growth(wall.inner(), material, context),
                rim.growth(wall.outer(), material, context),
                wall.probe(cylinder.probeDiameter(), profile),
                prestressed
                        ? new StaticStrength(part.equivalentStress(), null, applied / inside)
                        : StaticStrength.of(part),
                yielding,
                effective
                        ? 2
                                * Search.root(
                                        front -> known(strength)
                                                        * (log(front / wall.inner())
                                                                + (1 - pow(front / wall.outer(), 2)) / 2)
                                                - applied,
                                        wall.inner(),
                                        wall.outer())
                        : null,
                effective ? known(strength) - 2 * applied * ratio * ratio / (ratio * ratio - 1) : null,
                wall.inner(),
                prestressed);
    }

    private Yielding yielding(double strength) {
        Annulus.Stress unit = profile(1, 0).at(wall.inner());
        return new Yielding(
                strength / unit.state().vonMises(),
                strength / unit.state().tresca(),
                strength / unit.hoop(),
                Maybe.map(context.poissonRatio(material), poisson -> strength / unit.strain(poisson)),
                (sphere ? 2 : 1) * strength * log(ratio));
    }
}
