package dev.proofload.analysis;

import dev.proofload.design.Material;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;

/** The principal stresses at a point, in falling order. Tension is positive. */
public record StressState(double first, double second, double third) {
    public static StressState principal(double one, double another, double last) {
        double[] sorted = {one, another, last};
        Arrays.sort(sorted);
        return new StressState(sorted[2], sorted[1], sorted[0]);
    }

    public static StressState uniaxial(double stress) {
        return principal(stress, 0, 0);
    }

    /** One normal stress with a shear stress on the same face. */
    public static StressState withShear(double normal, double shear) {
        double radius = Math.hypot(normal / 2, shear);
        return principal(normal / 2 + radius, 0, normal / 2 - radius);
    }

    /** The eigenvalues of the symmetric tensor. */
    public static StressState tensor(double x, double y, double z, double xy, double yz, double zx) {
        if (yz == 0 && zx == 0) {
            double radius = Math.hypot((x - y) / 2, xy);
            return xy == 0 ? principal(x, y, z) : principal((x + y) / 2 + radius, (x + y) / 2 - radius, z);
        }
        double scale = DoubleStream.of(x, y, z, xy, yz, zx).map(Math::abs).max().orElseThrow();
        var tensor = new Array2DRowRealMatrix(new double[][] {{x, xy, zx}, {xy, y, yz}, {zx, yz, z}});
        double[] roots = new EigenDecompositionSymmetric(tensor.scalarMultiply(1 / scale)).getEigenvalues();
        return principal(roots[0] * scale, roots[1] * scale, roots[2] * scale);
    }

    /** Mischke and Shigley, Standard Handbook of Machine Design, eq. 28.1. */
    public double vonMises() {
        double a = first - second;
        double b = second - third;
        double c = third - first;
        return Math.sqrt((a * a + b * b + c * c) / 2);
    }

    public double tresca() {
        return first - third;
    }

    /** The same handbook, eq. 28.4, as a stress to compare with the tensile strength. */
    public double modifiedMohr(Material material) {
        double k = strengthRatio(material);
        return Math.max(Math.max(tension(), k * compression()), (1 - k) * tension() + k * compression());
    }

    /** Shigley's Mechanical Engineering Design, 10th ed., eq. 5-31. */
    public double coulombMohr(Material material) {
        return tension() + strengthRatio(material) * compression();
    }

    /** Von Mises if the material is ductile, else modified Mohr. */
    public double equivalent(Material material) {
        return material.ductile() ? vonMises() : modifiedMohr(material);
    }

    private double tension() {
        return Math.max(first, 0);
    }

    private double compression() {
        return Math.max(-third, 0);
    }

    /** Sut/Suc; 1, the safe side, if either is unknown. */
    private static double strengthRatio(Material material) {
        return Objects.requireNonNullElse(Maybe.ratio(material.tensileStrength(), material.compressiveStrength()), 1.0);
    }
}
