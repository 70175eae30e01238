package dev.proofload.analysis.strength;

import static dev.proofload.fields.Range.AT_LEAST_ONE;
import static dev.proofload.units.Measure.LENGTH;

import dev.proofload.analysis.Context;
import dev.proofload.design.Material;
import dev.proofload.fields.Choices;
import dev.proofload.fields.Extra;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stress raiser. Every factor multiplies the nominal stress on the net section. */
public record Notch(
        @Field(about = "Its form; custom has no fit, so needs the factors")
        Type type,

        @Extra @Field(is = LENGTH, about = "Beside a shoulder or groove") @Nullable
        Double largeDiameter,

        @Extra
        @Field(is = LENGTH, about = "Between edge notches or fillets; of a custom notch, the whole width if left out")
        @Nullable
        Double netWidth,

        @Field(is = LENGTH, about = "At the root of the notch") @Nullable
        Double radius,

        @Field(is = LENGTH, about = "Of a hole") @Nullable Double holeDiameter,

        @Extra @Field(is = LENGTH, about = "From a pin hole's centre to the loaded end") @Nullable
        Double edgeDistance,

        @Extra @Field(orElse = "false", about = "The pin fits its hole closely")
        boolean closeFit,

        @Field(range = AT_LEAST_ONE, computedDefault = "by a fit", about = "Kt for normal stress") @Nullable
        Double kt,

        @Field(range = AT_LEAST_ONE, computedDefault = "kt", about = "Kt for axial load only") @Nullable
        Double ktAxial,

        @Extra @Field(range = AT_LEAST_ONE, computedDefault = "by a fit", about = "Kt in torsion") @Nullable
        Double kts,

        @Field(
                range = "[0, 1]",
                computedDefault = "0; 1 if brittle",
                about = "Share of Kt - 1 that counts under static load; hardened steel 0.15")
        @Nullable
        Double staticSensitivity,

        @Extra @Field(range = AT_LEAST_ONE, computedDefault = "from Kt", about = "Fatigue factor in bending") @Nullable
        Double kf,

        @Extra @Field(range = AT_LEAST_ONE, computedDefault = "kf", about = "Fatigue factor for axial load") @Nullable
        Double kfAxial,

        @Extra @Field(range = AT_LEAST_ONE, computedDefault = "from Kts", about = "Fatigue factor in torsion") @Nullable
        Double kfs)
        implements Validated {

    private static final List<String> BY_TYPE =
            List.of("largeDiameter", "netWidth", "radius", "holeDiameter", "edgeDistance", "closeFit");

    /** The forms of notch. */
    public enum Type {
        @Extra
        SHOULDER,
        @Extra
        GROOVE,
        HOLE,
        @Extra
        PIN_HOLE,
        @Extra
        EDGE_NOTCHES,
        @Extra
        FILLETS,
        CUSTOM
    }

    @Override
    public void validate(Faults faults) {
        String when = "for the notch type " + Choices.name(type);
        switch (type) {
            case SHOULDER, GROOVE -> faults.select(when, BY_TYPE, List.of("largeDiameter", "radius"), List.of());
            case EDGE_NOTCHES, FILLETS -> faults.select(when, BY_TYPE, List.of("netWidth", "radius"), List.of());
            case HOLE -> faults.select(when, BY_TYPE, List.of("holeDiameter"), List.of());
            case PIN_HOLE -> faults.select(when, BY_TYPE, List.of("holeDiameter", "edgeDistance"), List.of("closeFit"));
            case CUSTOM -> faults.select(when, BY_TYPE, List.of(), List.of("netWidth", "radius"));
        }
    }

    double staticSensitivity(Material material, Context context) {
        return context.orAssume("notch.staticSensitivity", staticSensitivity, material.ductile() ? 0.0 : 1.0);
    }
}
