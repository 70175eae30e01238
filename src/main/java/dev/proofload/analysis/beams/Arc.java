package dev.proofload.analysis.beams;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import dev.proofload.analysis.Maybe;
import dev.proofload.fields.Computed;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A cantilevered arc with a straight leg, by Castigliano's theorem. The angle runs from the leg to the built-in end. */
record Arc(CurvedBeam beam, CurvedSection section, double angle) {
    /** The moment, axial force and shear at one section. */
    record Forces(double moment, double axial, double shear) {}

    /** Of the tip. */
    public record Deflections(
            @Computed(is = LENGTH, about = "Along the radial force")
            double radialDeflection,

            @Computed(is = LENGTH, about = "Along the tangential force")
            double tangentialDeflection,

            @Computed(is = LENGTH, about = "Their resultant")
            double deflection,

            @Computed(is = FORCE_PER_LENGTH, about = "Along the resultant force") @Nullable
            Double springRate,

            @Computed(is = LENGTH, about = "From bending alone, as for a thin arc")
            double thinRadialDeflection,

            @Computed(is = LENGTH, about = "From bending alone, as for a thin arc")
            double thinTangentialDeflection) {}

    private record Load(double radial, double tangential) {}

    private Load applied() {
        return new Load(beam.radialForce(), beam.tangentialForce());
    }

    private boolean tangentLeg() {
        return beam.legDirection() == CurvedBeam.LegDirection.TANGENT;
    }

    private Forces at(double theta, Load load) {
        double radius = section.radius();
        double tipX = radius + (tangentLeg() ? 0 : beam.legLength());
        double tipY = tangentLeg() ? -beam.legLength() : 0;
        return new Forces(
                load.radial * (radius * sin(theta) - tipY) - load.tangential * (tipX - radius * cos(theta)),
                load.radial * sin(theta) + load.tangential * cos(theta),
                load.radial * cos(theta) - load.tangential * sin(theta));
    }

    private double acrossLeg(Load load) {
        return tangentLeg() ? load.radial : load.tangential;
    }

    private double alongLeg(Load load) {
        return tangentLeg() ? load.tangential : load.radial;
    }

    /** Stresses peak at the ends, or where the shear is zero. */
    List<Forces> criticalSections() {
        double noShear = Math.atan2(beam.radialForce(), beam.tangentialForce());
        return DoubleStream.of(0, noShear, noShear + PI, noShear + 2 * PI, angle)
                .filter(theta -> theta >= 0 && theta <= angle)
                .mapToObj(theta -> at(theta, applied()))
                .toList();
    }

    /** At the root of the leg, which is straight. */
    List<Double> legStresses() {
        double direct = alongLeg(applied()) / section.area();
        double bending = at(0, applied()).moment / section.secondMoment();
        return beam.legLength() == 0
                ? List.of()
                : List.of(direct + bending * section.inner(), direct - bending * section.outer());
    }

    Deflections deflections(double modulus, double shearModulus) {
        double shearRigidity =
                shearModulus * known(BeamSection.shearArea(beam.curvature().section(), section.area()));
        double radial = deflection(new Load(1, 0), modulus, shearRigidity);
        double tangential = deflection(new Load(0, 1), modulus, shearRigidity);
        Load load = applied();
        return new Deflections(
                radial,
                tangential,
                hypot(radial, tangential),
                Maybe.ratio(
                        pow(load.radial, 2) + pow(load.tangential, 2),
                        load.radial * radial + load.tangential * tangential),
                thinDeflection(new Load(1, 0), modulus),
                thinDeflection(new Load(0, 1), modulus));
    }

    /** The derivative of the strain energy along a unit load. */
    private double deflection(Load unit, double modulus, double shearRigidity) {
        double axialRigidity = section.area() * modulus;
        double ofArc = CurvedSection.integrate(
                theta -> {
                    Forces real = at(theta, applied());
                    Forces virtual = at(theta, unit);
                    return (real.moment * virtual.moment / section.shift()
                                            + real.axial * virtual.axial * section.radius()
                                            - real.moment * virtual.axial
                                            - real.axial * virtual.moment)
                                    / axialRigidity
                            + real.shear * virtual.shear * section.radius() / shearRigidity;
                },
                0,
                angle);
        return ofArc
                + legBending(unit, modulus)
                + beam.legLength()
                        * (acrossLeg(applied()) * acrossLeg(unit) / shearRigidity
                                + alongLeg(applied()) * alongLeg(unit) / axialRigidity);
    }

    private double thinDeflection(Load unit, double modulus) {
        return legBending(unit, modulus)
                + CurvedSection.integrate(theta -> at(theta, applied()).moment * at(theta, unit).moment, 0, angle)
                        * section.radius()
                        / (modulus * section.secondMoment());
    }

    private double legBending(Load unit, double modulus) {
        return acrossLeg(applied())
                * acrossLeg(unit)
                * pow(beam.legLength(), 3)
                / (3 * modulus * section.secondMoment());
    }
}
