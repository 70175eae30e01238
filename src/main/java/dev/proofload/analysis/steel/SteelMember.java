package dev.proofload.analysis.steel;

import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.FRACTION;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.section.Bending;
import dev.proofload.analysis.welds.DesignMethod;
import dev.proofload.analysis.welds.Fatigue;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** One straight prismatic member under given internal forces. */
@Kind(
        name = "steel-member",
        about = "Structural steel member under axial force, bending and shear",
        groups = "FatigueLoaded",
        details = {CompressedPlate.class, SteelBending.class, SteelShear.class})
public record SteelMember(
        @Field(
                with = {"builtUp", "webHeight", "shearCenter"},
                without = "ellipse",
                about = "Cross-section; the wall of a box or tube is its design thickness")
        Section section,

        @Field(about = "Material; its elastic constants are not used")
        Material material,

        @Field(orElse = "asd", about = "Loads are factored for lrfd, and service loads for asd")
        DesignMethod designMethod,

        @Field(is = LENGTH, about = "L") double length,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "Tension positive")
        double axialForce,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "The largest in the member; its sign is ignored")
        double momentX,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "The largest in the member; its sign is ignored")
        double momentY,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "Along the depth; its sign is ignored")
        double shearY,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "Along the width; its sign is ignored")
        double shearX,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "Not checked: unless 0, the element is INCOMPLETE")
        double torque,

        @Field(orElse = "1", about = "K") double effectiveLengthFactor,

        @Field(is = LENGTH, computedDefault = "K*L", about = "For buckling about x") @Nullable
        Double effectiveLengthX,

        @Field(is = LENGTH, computedDefault = "K*L", about = "For buckling about y") @Nullable
        Double effectiveLengthY,

        @Field(
                is = LENGTH,
                computedDefault = "K*L",
                about = "For twisting; a brace that does not stop twist leaves it long")
        @Nullable
        Double effectiveLengthZ,

        @Field(
                is = LENGTH,
                range = NOT_NEGATIVE,
                computedDefault = "length",
                about = "Lb of the compression flange; 0 if braced throughout")
        @Nullable
        Double unbracedLength,

        @Field(orElse = "1", about = "Cb") double momentGradientFactor,

        @Field(orElse = "false", about = "The moments already hold the effect of the member's own deflection")
        boolean secondOrderIncluded,

        @Field(orElse = "1", about = "Cm about x") double cmX,
        @Field(orElse = "1", about = "Cm about y") double cmY,

        @Field(is = AREA, computedDefault = "the gross area", about = "An") @Nullable
        Double netArea,

        @Field(range = FRACTION, orElse = "1", about = "U of Table D3.1")
        double shearLagFactor,

        @Field(is = LENGTH, computedDefault = "length", about = "Of a tube: from the largest shear to none") @Nullable
        Double shearSpan,

        @Field(about = "Turns on the fatigue checks") @Nullable
        Fatigue fatigue)
        implements Analysable<SteelValues>, Validated {

    @Override
    public void validate(Faults faults) {
        if (axialForce < 0) {
            Bending.needGyration(section, faults);
        } else {
            faults.idle("effectiveLengthFactor");
            if (section.shape() == Shape.CUSTOM) {
                faults.need("for a custom section", "section.area");
            }
        }
        boolean bent = momentX != 0 || momentY != 0;
        if (!bent) {
            faults.idle("momentGradientFactor");
        }
        if (!bent || axialForce >= 0) {
            faults.idle("secondOrderIncluded", "cmX", "cmY");
        }
        if (axialForce <= 0) {
            faults.idle("shearLagFactor");
        }
    }

    @Override
    public SteelValues analyse(Context context) {
        return new SteelAnalysis(this, context).values();
    }
}
