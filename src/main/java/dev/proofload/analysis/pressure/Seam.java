package dev.proofload.analysis.pressure;

import dev.proofload.fields.Alternatives;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Range;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** The weld seam that sets a wall's joint efficiency. */
@Alternatives({"jointEfficiency", "jointType"})
public record Seam(
        @Field(
                range = Range.FRACTION,
                about = "E of the longitudinal seam, or of any seam in a sphere or head; never assumed")
        @Nullable
        Double jointEfficiency,

        @Field(table = "asme-viii-1/joint-efficiency", about = "Type of Table UW-12; with `radiography` it gives E")
        @Nullable
        String jointType,

        @Field(orElse = "none", about = "Examination of the seam; counts only with `jointType`")
        Radiography radiography)
        implements Validated {

    @Override
    public void validate(Faults faults) {
        if (jointType == null) {
            faults.idle("radiography");
        }
    }

    /** The extent of radiographic examination. */
    public enum Radiography {
        FULL,
        SPOT,
        NONE
    }
}
