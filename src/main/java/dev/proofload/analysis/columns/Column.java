package dev.proofload.analysis.columns;

import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.FRACTION;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.section.Axis;
import dev.proofload.analysis.section.Bending;
import dev.proofload.analysis.section.Wall;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** A straight prismatic member in compression, by the machine-design method. */
@Kind(
        name = "column",
        about = "Machine member in compression: Euler, Johnson and secant formulas",
        details = Wall.class)
public record Column(
        @Field(
                with = "filletRadius",
                about = "Cross-section; a custom one needs `area`, and `ix` or `rx` and `iy` or `ry`")
        Section section,

        @Field(about = "Material") Material material,
        @Field(is = FORCE, about = "Compression P") double load,
        @Inline ColumnLengths lengths,
        @Inline ColumnEnds ends,

        @Field(orElse = "x", about = "The axis about which eccentricity and cross loads bend it")
        Axis bendingAxis,

        @Field(
                is = LENGTH,
                range = ANY,
                orElse = "0",
                about = "Of the load from the centroid: along +y for bending about x, else along +x")
        double eccentricity,

        @Field(
                range = NOT_NEGATIVE,
                orElse = "0",
                about = "Assumed imperfection e*c/k^2; 0.25 is usual for a nominally central load")
        double initialEccentricityRatio,

        @Field(
                is = FORCE,
                range = NOT_NEGATIVE,
                orElse = "0",
                about = "At mid-length if pinned-pinned, at the free end if fixed-free")
        double transverseForce,

        @Field(is = FORCE_PER_LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Uniform over the length")
        double transverseLoad,

        @Field(
                is = MOMENT,
                range = NOT_NEGATIVE,
                orElse = "0",
                about = "Greatest first-order moment of any other cross load")
        double bendingMoment,

        @Field(is = LENGTH, range = NOT_NEGATIVE, orElse = "0", about = "Greatest first-order deflection of that load")
        double bendingDeflection,

        @Field(
                range = FRACTION,
                computedDefault = "by NASA SP-8007",
                about = "Share of the classical buckling stress that a tube's wall reaches")
        @Nullable
        Double knockdownFactor,

        @Field(about = "Limit on the effective slenderness") @Nullable
        Double slendernessLimit,

        @Field(is = LENGTH, about = "Limit on the lateral deflection") @Nullable
        Double deflectionLimit)
        implements Analysable<ColumnValues>, Validated {

    @Override
    public void validate(Faults faults) {
        faults.allOrNone("bendingMoment", "bendingDeflection");
        Bending.needGyration(section, faults);
        if (section.shape() == Shape.CUSTOM && bent()) {
            faults.need("for a custom section that is bent", "section.s" + Choices.name(bendingAxis));
        }
        if (section.shape() != Shape.TUBE) {
            faults.forbid("unless the section is a tube", "knockdownFactor");
        }
    }

    boolean crossLoaded() {
        return transverseForce > 0 || transverseLoad > 0 || bendingMoment > 0 || bendingDeflection > 0;
    }

    boolean bent() {
        return eccentricity != 0 || initialEccentricityRatio > 0 || crossLoaded();
    }

    @Override
    public @Nullable ColumnValues analyse(Context context) {
        Double modulus = context.elasticModulus(material);
        return modulus == null ? null : new ColumnAnalysis(this, modulus, context).values();
    }
}
