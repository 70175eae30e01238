package dev.proofload.analysis.cylinders;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cylinder or a sphere of any thickness under pressure. For a vessel built to a code, see the vessel kinds. */
@Kind(name = "cylinder", about = "Thick or thin cylinder or sphere under pressure, with autofrettage")
public record Cylinder(
        @Field(about = "Material") Material material,

        @Field(orElse = "cylinder", about = "Form of the wall")
        Form shape,

        @Field(is = LENGTH, about = "Give two of the three sizes") @Nullable
        Double insideDiameter,

        @Field(is = LENGTH, about = "Give two of the three sizes") @Nullable
        Double outsideDiameter,

        @Field(is = LENGTH, about = "Give two of the three sizes") @Nullable
        Double thickness,

        @Field(is = STRESS, range = NOT_NEGATIVE, orElse = "0", about = "On the bore")
        double internalPressure,

        @Field(is = STRESS, range = NOT_NEGATIVE, orElse = "0", about = "On the outside")
        double externalPressure,

        @Field(orElse = "closed", about = "Of a cylinder; restrained is plane strain")
        Ends ends,

        @Field(is = STRESS, range = NOT_NEGATIVE, about = "Applied once beforehand, to yield the bore") @Nullable
        Double autofrettagePressure,

        @Field(is = LENGTH, about = "Where to report the stresses too") @Nullable
        Double probeDiameter)
        implements Analysable<CylinderAnalysis.Values>, Validated {

    /** The form of the wall. */
    public enum Form {
        CYLINDER,
        SPHERE
    }

    /** What sets a cylinder's axial stress. */
    public enum Ends {
        CLOSED,
        OPEN,
        RESTRAINED
    }

    @Override
    public void validate(Faults faults) {
        faults.needAny("internalPressure", "externalPressure");
        if (shape == Form.SPHERE) {
            faults.forbid("on a sphere", "autofrettagePressure");
            faults.idle("ends");
        } else if (!material.ductile()) {
            faults.forbid("for a brittle material", "autofrettagePressure");
        }
        if (Stream.of("insideDiameter", "outsideDiameter", "thickness")
                        .filter(faults::given)
                        .count()
                != 2) {
            faults.reject("thickness", "give exactly two of `insideDiameter`, `outsideDiameter` and `thickness`");
        } else {
            Annulus wall = wall();
            faults.rejectIf(
                    wall.inner() <= Slack.RELATIVE * wall.outer() || Slack.atLeast(wall.inner(), wall.outer()),
                    thickness == null ? "insideDiameter" : "thickness",
                    "it needs both a wall and a bore; correct the sizes");
        }
    }

    Annulus wall() {
        return new Annulus(
                insideDiameter != null ? insideDiameter / 2 : known(outsideDiameter) / 2 - known(thickness),
                outsideDiameter != null ? outsideDiameter / 2 : known(insideDiameter) / 2 + known(thickness));
    }

    @Override
    public CylinderAnalysis.@Nullable Values analyse(Context context) {
        return shape == Form.CYLINDER && ends == Ends.RESTRAINED && material.poissonRatio() == null
                ? null
                : new CylinderAnalysis(this, context).values();
    }
}
