package dev.proofload.analysis.beams;

import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.design.Material;
import dev.proofload.design.Section;
import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** A section that is curved in the plane of its depth. */
@Alternatives(
        value = {"innerRadius", "centroidRadius"},
        required = true)
public record Curvature(
        @Field(
                with = {
                    "trapezoid",
                    "innerWidth",
                    "outerWidth",
                    "outerFlangeWidth",
                    "outerFlangeThickness",
                    "filletRadius"
                },
                without = {"tube", "channel", "custom"},
                about = "Cross-section, with its depth radial; a tee has its flange inside")
        Section section,

        @Field(about = "Material") Material material,

        @Field(is = LENGTH, about = "To the inner fibre") @Nullable
        Double innerRadius,

        @Field(is = LENGTH, about = "To the centroid") @Nullable
        Double centroidRadius)
        implements Validated {

    @Override
    public void validate(Faults faults) {
        Section.forbidProperties(faults);
    }
}
