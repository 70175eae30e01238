package dev.proofload.analysis.plates;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.fields.Range.ANY;
import static dev.proofload.fields.Range.NOT_NEGATIVE;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import dev.proofload.analysis.Analysable;
import dev.proofload.analysis.Context;
import dev.proofload.analysis.Part;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.design.Kind;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Inline;
import dev.proofload.fields.Validated;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A rigid round pin that stands in a close-fitting hole and is loaded sideways: Kutz, Mechanical Engineers' Handbook, 10.9.5. */
@Kind(name = "socket", about = "Pin standing in a close-fitting hole, loaded sideways")
public record Socket(
        @Field(about = "Of the pin") Material material,

        @Field(computedDefault = "material", about = "Of the socket") @Nullable
        Material matingMaterial,

        @Field(is = LENGTH, about = "d") double pinDiameter,

        @Field(is = LENGTH, about = "Length inside the hole")
        double engagement,

        @Field(is = FORCE, range = ANY, about = "Across the pin; its sign is ignored")
        double force,

        @Field(is = LENGTH, range = NOT_NEGATIVE, about = "From the mouth of the hole to the force")
        double loadDistance,

        @Field(is = LENGTH, computedDefault = "no edge", about = "From the hole's axis to the nearest free edge")
        @Nullable
        Double edgeDistance,

        @Field(is = STRESS, range = NOT_NEGATIVE, orElse = "0", about = "Of a press fit, thermal effects included")
        double fitPressure,

        @Field(is = STRESS, about = "Limit on the pressure between pin and hole") @Nullable
        Double allowableBearingPressure)
        implements Analysable<Socket.Values>, Validated {

    /** What the analysis of a socket gives. */
    public record Values(
            @Computed(is = FORCE_PER_LENGTH, about = "At the mouth")
            double lineLoad,

            @Computed(is = STRESS, about = "At the mouth") double bearingPressure,
            @Computed(is = STRESS, about = "At the far end") double backBearingPressure,

            @Computed(is = MOMENT, about = "Greatest, a little inside the hole")
            double pinMoment,

            @Computed(is = FORCE, about = "Greatest") double pinShearForce,

            @Computed(is = STRESS, about = "From that moment")
            double pinBendingStress,

            @Computed(is = STRESS, about = "From that force")
            double pinShearStress,

            @Computed(is = STRESS, about = "The worse of the two")
            double pinVonMisesStress,

            @Computed(is = STRESS, about = "In the socket, under the pin")
            double hoopStress,

            @Computed(is = STRESS, about = "In the socket, beside the pin")
            double eyeStress,

            @Computed(is = STRESS, about = "At the worse of those two places")
            double matingVonMisesStress,

            @Inline StaticStrength strength) {}

    @Override
    public void validate(Faults faults) {
        faults.rejectIf(
                edgeDistance != null && Slack.atMost(edgeDistance, pinDiameter / 2),
                "edgeDistance",
                "the hole breaks through the edge; measure from the hole's axis");
    }

    @Override
    public Values analyse(Context context) {
        double f = abs(force);
        double l = engagement;
        double uniform = f / l;
        double tilting = 6 * f * (loadDistance + l / 2) / (l * l);
        double mouth = uniform + tilting;
        double pressure = mouth / pinDiameter;
        double depth = l * l / (6 * loadDistance + 3 * l);
        double moment = f * (loadDistance + depth) - mouth * depth * depth / 2 + tilting * pow(depth, 3) / (3 * l);
        double shearForce = f == 0 ? 0 : max(f, mouth * mouth * l / (4 * tilting) - f);
        double bending = 32 * moment / (PI * pow(pinDiameter, 3));
        double shear = 16 * shearForce / (3 * PI * pinDiameter * pinDiameter);
        double ratio = edgeDistance == null ? Double.POSITIVE_INFINITY : 2 * edgeDistance / pinDiameter;
        double lame = 1 + 2 / (ratio * ratio - 1);
        double hoop = (pressure + fitPressure) * lame;
        // Kutz gives no factor beyond a ratio of 4, so no credit is taken there.
        double credited = min(ratio, 4);
        double eye = 16 * (4.3 + 0.05 * max(0, credited - 2)) * pressure / (PI * PI * credited) + fitPressure * lame;
        Part pin = context.part(
                "pin",
                material,
                List.of(
                        StressState.uniaxial(bending),
                        StressState.uniaxial(-bending),
                        StressState.withShear(0, shear)));
        Part socket = context.part(
                "socket",
                Objects.requireNonNullElse(matingMaterial, material),
                List.of(
                        StressState.principal(hoop, -pressure - fitPressure, 0),
                        StressState.principal(eye, -fitPressure, 0)));
        return new Values(
                mouth,
                pressure,
                (tilting - uniform) / pinDiameter,
                moment,
                shearForce,
                bending,
                shear,
                known(pin.vonMisesStress()),
                hoop,
                eye,
                known(socket.vonMisesStress()),
                StaticStrength.of(pin, socket));
    }
}
