package dev.proofload.design;

import static dev.proofload.units.Measure.DENSITY;
import static dev.proofload.units.Measure.STRESS;
import static dev.proofload.units.Measure.STRESS_INTENSITY;
import static dev.proofload.units.Measure.TEMPERATURE;
import static dev.proofload.units.Measure.THERMAL_EXPANSION;

import dev.proofload.fields.Declaration;
import dev.proofload.fields.Field;
import dev.proofload.fields.Named;
import dev.proofload.fields.Range;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A material's properties, used as given: they must hold at the service temperature and thickness. */
public record Material(
        @Field(about = "Free text such as carbon-steel or aluminum; selects the service temperatures") @Nullable
        String family,

        @Field(about = "Key to a code's table of allowable stresses") @Nullable
        String specification,

        @Field(about = "Whether the strengths are specified minima or typical; only minima suit final design") @Nullable
        String basis,

        @Field(is = STRESS, about = "E; any two of E, G and Poisson's ratio give the third") @Nullable
        Double elasticModulus,

        @Field(is = STRESS, about = "G") @Nullable Double shearModulus,

        @Field(range = "(-1, 0.5]", computedDefault = "0.3 with only E or G", about = "Poisson's ratio") @Nullable
        Double poissonRatio,

        @Field(is = DENSITY, about = "Mass density") @Nullable
        Double density,

        @Field(is = STRESS, about = "Sy") @Nullable Double yieldStrength,
        @Field(is = STRESS, about = "Sut") @Nullable Double tensileStrength,

        @Field(is = STRESS, about = "Suc, as a magnitude") @Nullable
        Double compressiveStrength,

        @Field(is = STRESS, about = "A code's allowable stress at the design temperature") @Nullable
        Double allowableStress,

        @Field(is = STRESS, about = "The allowable stress at room temperature") @Nullable
        Double ambientAllowableStress,

        @Field(is = STRESS_INTENSITY, about = "Kc") @Nullable
        Double fractureToughness,

        @Field(is = THERMAL_EXPANSION, range = Range.ANY, about = "Coefficient of linear expansion") @Nullable
        Double thermalExpansion,

        @Field(is = TEMPERATURE, range = Range.ANY, about = "Highest temperature at which the strengths hold") @Nullable
        Double ratedTemperature,

        @Field(orElse = "true", about = "False if the true strain at fracture is under 0.05")
        boolean ductile,

        @Field(orElse = "false", about = "The metal anneals beside a weld")
        boolean coldWorked,

        @Field(is = STRESS, about = "Yield strength beside a weld") @Nullable
        Double hotRolledYieldStrength,

        @Field(is = STRESS, about = "Tensile strength beside a weld") @Nullable
        Double hotRolledTensileStrength,

        String origin)
        implements Named {
    public static final Declaration DECLARATION = Declaration.of(Material.class);

    /** Taken when only E or only G is known. */
    public static final double USUAL_POISSON_RATIO = 0.3;

    /** A material of which nothing is known, for a field that was left out. */
    public static Material unknown(String origin) {
        return new Material(
                null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, true, false,
                null, null, origin);
    }

    /** The same material as given by another field. */
    public Material at(String field) {
        return with(family, field);
    }

    /** The same material, with this family if it states none. */
    public Material orFamily(String fallback) {
        return family == null ? with(fallback, origin) : this;
    }

    private Material with(@Nullable String newFamily, String newOrigin) {
        return new Material(
                newFamily,
                specification,
                basis,
                elasticModulus,
                shearModulus,
                poissonRatio,
                density,
                yieldStrength,
                tensileStrength,
                compressiveStrength,
                allowableStress,
                ambientAllowableStress,
                fractureToughness,
                thermalExpansion,
                ratedTemperature,
                ductile,
                coldWorked,
                hotRolledYieldStrength,
                hotRolledTensileStrength,
                newOrigin);
    }

    /** As stated, or from G. */
    @Override
    public @Nullable Double elasticModulus() {
        if (elasticModulus != null || shearModulus == null) {
            return elasticModulus;
        }
        return 2 * shearModulus * (1 + Objects.requireNonNullElse(poissonRatio, USUAL_POISSON_RATIO));
    }

    /** As stated, or from E. */
    @Override
    public @Nullable Double shearModulus() {
        if (shearModulus != null || elasticModulus == null) {
            return shearModulus;
        }
        return elasticModulus / (2 * (1 + Objects.requireNonNullElse(poissonRatio, USUAL_POISSON_RATIO)));
    }

    /** As stated, or from E and G, or the usual one. */
    @Override
    public @Nullable Double poissonRatio() {
        if (poissonRatio != null || (elasticModulus == null && shearModulus == null)) {
            return poissonRatio;
        }
        return elasticModulus == null || shearModulus == null
                ? USUAL_POISSON_RATIO
                : elasticModulus / (2 * shearModulus) - 1;
    }

    public boolean statesElasticModulus() {
        return elasticModulus != null;
    }

    public boolean statesShearModulus() {
        return shearModulus != null;
    }

    public boolean assumesPoissonRatio() {
        return poissonRatio == null && (elasticModulus == null) != (shearModulus == null);
    }

    /** The family holds the word steel and not the word stainless. */
    public boolean plainSteel() {
        return familyHolds("steel") && !stainless();
    }

    public boolean stainless() {
        return familyHolds("stainless");
    }

    private boolean familyHolds(String word) {
        return family != null && family.toLowerCase(Locale.ROOT).contains(word);
    }
}
