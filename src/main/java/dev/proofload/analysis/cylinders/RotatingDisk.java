package dev.proofload.analysis.cylinders;

import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.FREQUENCY;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static dev.proofload.units.Measure.VELOCITY;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A disk or a long cylinder of uniform thickness that spins freely. A shrunk-on disk is a press fit. */
@Kind(name = "rotating-disk", about = "Disk, drum or shaft under its own spin")
public record RotatingDisk(
        @Field(about = "Material, with its density") Material material,
        @Field(is = LENGTH, about = "Of the rim") double outsideDiameter,

        @Field(
                is = LENGTH,
                range = NOT_NEGATIVE,
                orElse = "0",
                about = "Of a free bore; even the smallest doubles the stress")
        double insideDiameter,

        @Field(is = FREQUENCY, range = NOT_NEGATIVE, about = "Of rotation")
        double speed,

        @Field(orElse = "disk", about = "Plane stress, or a long cylinder with free ends")
        Model model,

        @Field(is = LENGTH, about = "Along the axis") @Nullable
        Double width,

        @Field(is = LENGTH, about = "Limit on the growth of the rim's radius") @Nullable
        Double radialGrowthLimit,

        @Field(is = LENGTH, range = NOT_NEGATIVE, about = "Where to report the stresses too") @Nullable
        Double probeDiameter)
        implements Analysable<RotatingDisk.Values>, Validated {

    /** The two extremes of length. */
    public enum Model {
        DISK,
        LONG_CYLINDER
    }

    /** What the analysis of a rotor gives. */
    public record Values(
            @Computed(is = STRESS, about = "At the bore or centre, the greatest")
            double hoopStress,

            @Computed(is = STRESS, about = "At the rim") double outerHoopStress,
            @Computed(is = STRESS, about = "Greatest") double maxRadialStress,

            @Computed(is = STRESS, about = "At the bore or centre of a long cylinder") @Nullable
            Double axialStress,

            @Computed(is = STRESS, about = "The thin-ring figure; for information") @Nullable
            Double ringHoopStress,

            @Computed(about = "For information") WallType wall,
            @Computed(is = VELOCITY, about = "Of the rim") double rimVelocity,

            @Computed(is = LENGTH, about = "Of the bore") @Nullable
            Double innerRadialGrowth,

            @Computed(is = LENGTH, needs = "material.elasticModulus", about = "Of the rim") @Nullable
            Double outerRadialGrowth,

            @Inline @Nullable Probe probe,
            @Inline StaticStrength strength,

            @Computed(is = FREQUENCY, about = "Of first yield or, if brittle, of rupture") @Nullable
            Double failureSpeed) {}

    @Override
    public void validate(Faults faults) {
        faults.rejectIf(
                Slack.atLeast(insideDiameter, outsideDiameter),
                "insideDiameter",
                "it must be smaller than `outsideDiameter`; correct it");
    }

    @Override
    public @Nullable Values analyse(Context context) {
        Double poisson = context.poissonRatio(material);
        if (poisson == null || material.density() == null) {
            return null;
        }
        double a = insideDiameter / 2;
        double b = outsideDiameter / 2;
        var rotor = new Annulus(a, b);
        double inertia = material.density() * speed * speed;
        double planeStrain = poisson / (1 - poisson);
        Annulus.Profile profile = model == Model.DISK
                ? rotor.spinning(inertia, poisson)
                : radius -> rotor.spinning(inertia, planeStrain)
                        .at(radius)
                        .withAxial(planeStrain * inertia * (a * a + b * b - 2 * radius * radius) / 4);
        context.sketch(values -> List.of(Annulus.plot(rotor.curves(profile))));
        StaticStrength strength = context.strength(material, rotor.surfaces(List.of(profile)));
        return new Values(
                profile.at(a).hoop(),
                profile.at(b).hoop(),
                profile.at(sqrt(a * b)).radial(),
                model == Model.DISK ? null : profile.at(a).axial(),
                a > 0 ? inertia * pow((a + b) / 2, 2) : null,
                rotor.wall(),
                speed * b,
                profile.at(a).growth(a, material, context),
                profile.at(b).growth(b, material, context),
                rotor.probe(probeDiameter, profile),
                strength,
                Maybe.map(strength.safetyFactor(), factor -> speed * sqrt(factor)));
    }
}
