package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.ACCELERATION;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FREQUENCY;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MASS;
import static dev.proofload.units.Measure.TIME;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Maybe;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** A mass on a beam, as one degree of freedom, and what shakes it. */
public record CarriedMass(
        @Field(is = MASS, about = "A carried mass; its weight is added as a point force") @Nullable
        Double mass,

        @Field(is = LENGTH, range = NOT_NEGATIVE, about = "Of that mass, not on a support") @Nullable
        Double massPosition,

        @Field(is = FREQUENCY, range = NOT_NEGATIVE, about = "Of a harmonic force on the mass") @Nullable
        Double excitationFrequency,

        @Field(is = FORCE, range = NOT_NEGATIVE, orElse = "0", about = "Its amplitude")
        double excitationForce,

        @Field(range = NOT_NEGATIVE, orElse = "0", about = "Share of critical damping")
        double dampingRatio,

        @Field(orElse = "0.2", about = "Least distance of the frequency ratio from 1")
        double resonanceMargin,

        @Field(is = TIME, about = "Of one half-sine shock") @Nullable
        Double pulseDuration,

        @Field(is = ACCELERATION, range = NOT_NEGATIVE, orElse = "0", about = "Peak of the supports in that shock")
        double pulseAcceleration,

        @Field(is = FORCE, range = NOT_NEGATIVE, orElse = "0", about = "Peak on the mass in that shock")
        double pulseForce)
        implements Validated {

    /** Keeps an undamped resonance finite. */
    private static final double LEAST_DETUNING = 0.001;

    private static final double NEAR_ONE = 1e-6;

    /** The response, by Rayleigh's method with the shape under a force at the mass. */
    public record Response(
            @Computed(is = MASS, about = "The mass, with the beam's share")
            double effectiveMass,

            @Computed(is = FREQUENCY, about = "Of the mass on the beam")
            double naturalFrequency,

            @Computed(about = "Excitation over natural frequency") @Nullable
            Double frequencyRatio,

            @Computed(about = "Of the harmonic force") @Nullable
            Double magnification,

            @Computed(about = "Of the pulse, undamped") @Nullable
            Double shockFactor,

            @Computed(is = FORCE, about = "Added to and taken from the static loads at the mass")
            double dynamicForce,

            @Computed(is = LENGTH, about = "Under that force")
            double dynamicDeflection,

            @Computed(is = MASS, reported = false, about = "The beam's own; absent without density or area") @Nullable
            Double beamMass) {}

    @Override
    public void validate(Faults faults) {
        faults.allOrNone("mass", "massPosition");
        if (mass == null && (excitationFrequency != null || pulseDuration != null)) {
            faults.need("with an excitation or a pulse", "mass");
        }
        if (excitationFrequency == null) {
            faults.forbid("without `excitationFrequency`", "excitationForce");
            faults.idle("dampingRatio", "resonanceMargin");
        }
        if (pulseDuration == null) {
            faults.forbid("without `pulseDuration`", "pulseAcceleration", "pulseForce");
        }
    }

    /** @param compliance the deflection at the mass under a unit force there */
    Response respond(double compliance, double movingBeamMass, @Nullable Double beamMass) {
        double effective = known(mass) + movingBeamMass;
        double natural = 1 / sqrt(compliance * effective);
        Double ratio = Maybe.ratio(excitationFrequency, natural);
        Double magnification = Maybe.map(ratio, r -> 1 / max(LEAST_DETUNING, hypot(1 - r * r, 2 * dampingRatio * r)));
        Double shock = Maybe.map(pulseDuration, duration -> shockFactor(PI / (duration * natural)));
        double force = orZero(magnification) * excitationForce
                + orZero(shock) * (pulseForce + (known(mass) + orZero(beamMass)) * pulseAcceleration);
        return new Response(effective, natural, ratio, magnification, shock, force, force * compliance, beamMass);
    }

    /** The greater of the free vibration after a half-sine and the peaks during it; s is its frequency ratio. */
    private static double shockFactor(double s) {
        if (abs(s - 1) < NEAR_ONE) {
            return PI / 2;
        }
        double factor = 2 * s * abs(cos(PI / (2 * s))) / abs(1 - s * s);
        // The peaks during the pulse follow a sine, so only the two beside its crest can be the highest.
        double crest = (1 + s) / (4 * s);
        for (double j : new double[] {Math.floor(crest), Math.ceil(crest)}) {
            if (s < 1 && j <= 2 * crest) {
                factor = max(factor, sin(2 * PI * j * s / (1 + s)) / (1 - s));
            }
        }
        return factor;
    }
}
