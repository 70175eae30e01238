package dev.proofload.analysis.columns;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.fields.Range.FRACTION;
import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.section.Axis;
import dev.proofload.analysis.section.Bending;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.design.Section;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** A solid timber post under a central load. The historic formulas themselves are rules. */
@Kind(name = "timber-column", about = "Timber post, by the historic Forest Products Laboratory formulas")
@Alternatives({"species", "material"})
@Alternatives({"strengthRatio", "material"})
public record TimberColumn(
        @Field(about = "Cross-section, usually a rectangle or a round")
        Section section,

        @Field(is = FORCE, about = "Compression P") double load,
        @Inline ColumnLengths lengths,

        @Field(
                range = AT_LEAST_ONE,
                orElse = "1",
                about = "Multiplies the length: 2 for a free-standing post; fixed ends earn no credit")
        double effectiveLengthFactor,

        @Field(table = "astm-d245/timber-species", about = "Gives the basic stress of clear wood, and E") @Nullable
        String species,

        @Field(
                range = FRACTION,
                about = "The grade's and the exposure's share of the clear-wood stress; needed with `species`")
        @Nullable
        Double strengthRatio,

        @Field(about = "With `allowableStress` parallel to the grain, and `elasticModulus`") @Nullable
        Material material)
        implements Analysable<TimberColumn.Values>, Validated {

    /** The post's geometry. */
    public record Values(
            @Computed(about = "The larger ratio of length to side")
            double sideSlenderness,

            @Computed(is = STRESS, about = "Load over area; negative")
            double axialStress,

            @Computed(is = AREA, reported = false, about = "Of the section")
            double area) {}

    @Override
    public void validate(Faults faults) {
        Bending.needGyration(section, faults);
    }

    @Override
    public Values analyse(Context context) {
        double area = known(Bending.of(section, Axis.X).area());
        double slenderness =
                effectiveLengthFactor * max(lengths.about(Axis.X) / side(Axis.X), lengths.about(Axis.Y) / side(Axis.Y));
        return new Values(slenderness, -load / area, area);
    }

    /** A round counts as the square of equal area; other shapes, as the rectangle of equal radius of gyration. */
    private double side(Axis axis) {
        return switch (section.shape()) {
            case RECTANGLE -> axis.pick(section.height(), section.breadth());
            case ROUND -> section.outside() * sqrt(PI) / 2;
            default -> sqrt(12) * known(Bending.of(section, axis).gyrationRadius());
        };
    }
}
