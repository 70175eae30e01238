package dev.proofload.analysis.welds;

import static dev.proofload.fields.Range.ANY;
import static dev.proofload.units.Measure.FORCE;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.MOMENT;
import static java.lang.Math.hypot;

import dev.proofload.fields.Faults;
import dev.proofload.fields.Field;
import dev.proofload.fields.Validated;
import org.jspecify.annotations.Nullable;

/** The loads on a weld group. z is normal to its plane, and moments are right-handed. */
public record WeldLoads(
        @Field(is = FORCE, range = ANY, orElse = "0", about = "In the plane, along x")
        double shearX,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "In the plane, along y")
        double shearY,

        @Field(is = FORCE, range = ANY, orElse = "0", about = "Normal to the plane; tension positive")
        double axialForce,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "About x")
        double momentX,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "About y")
        double momentY,

        @Field(is = MOMENT, range = ANY, orElse = "0", about = "About z")
        double torque,

        @Field(about = "Where the forces act, in the pattern's axes") @Nullable
        LoadPoint loadPoint)
        implements Validated {

    /** A point; what is left out is the centroid's. */
    public record LoadPoint(
            @Field(is = LENGTH, range = ANY, computedDefault = "the centroid's", about = "Along x") @Nullable
            Double x,

            @Field(is = LENGTH, range = ANY, computedDefault = "the centroid's", about = "Along y") @Nullable
            Double y,

            @Field(is = LENGTH, range = ANY, orElse = "0", about = "Out of the plane")
            double z) {}

    @Override
    public void validate(Faults faults) {
        faults.needAny("shearX", "shearY", "axialForce", "momentX", "momentY", "torque");
    }

    /** The same loads with the forces acting at this point of the plane. */
    WeldLoads movedTo(double x, double y) {
        if (loadPoint == null) {
            return this;
        }
        double rx = loadPoint.x == null ? 0 : loadPoint.x - x;
        double ry = loadPoint.y == null ? 0 : loadPoint.y - y;
        double rz = loadPoint.z;
        return new WeldLoads(
                shearX,
                shearY,
                axialForce,
                momentX + ry * axialForce - rz * shearY,
                momentY + rz * shearX - rx * axialForce,
                torque + rx * shearY - ry * shearX,
                null);
    }

    WeldLoads momentsAlone() {
        return new WeldLoads(0, 0, 0, momentX, momentY, torque, null);
    }

    double force() {
        return hypot(hypot(shearX, shearY), axialForce);
    }

    double moment() {
        return hypot(hypot(momentX, momentY), torque);
    }
}
