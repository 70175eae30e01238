package dev.proofload.analysis.beams;

import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.design.Section;
import dev.proofload.fields.Computed;

/** A wall of a closed section in torsion, for the screen against buckling in shear. */
public record ShearedWall(
        @Computed(is = STRESS, about = "In this wall") double wallShearStress,

        @Computed(is = STRESS, about = "At which a long, perfect wall buckles")
        double criticalShearStress) {

    /** A long plate with simply supported edges. */
    static ShearedWall flat(double shearFlow, Section.ThinWall wall, double modulus, double poisson) {
        return new ShearedWall(
                shearFlow / wall.thickness(),
                5.35 * PI * PI * modulus * pow(wall.thickness() / wall.length(), 2) / (12 * (1 - poisson * poisson)));
    }

    static ShearedWall tube(double stress, Section tube, double modulus, double poisson) {
        double thinness = 2 * tube.wall() / (tube.outside() - tube.wall());
        return new ShearedWall(stress, modulus * pow(thinness, 1.5) / (3 * sqrt(2) * pow(1 - poisson * poisson, 0.75)));
    }
}
