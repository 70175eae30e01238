package dev.proofload.analysis.plates;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.analysis.Maybe.orZero;
import static dev.proofload.units.Measure.AREA;
import static dev.proofload.units.Measure.FORCE_PER_LENGTH;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.hipparchus.special.elliptic.carlson.CarlsonEllipticIntegral.rD;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.Part;
import dev.proofload.analysis.Search;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.design.Material;
import dev.proofload.fields.Computed;
import dev.proofload.fields.Inline;
import org.jspecify.annotations.Nullable;

/** Hertz's theory, with the elliptic integrals in Carlson's form. */
public final class ContactAnalysis {
    /** Below that of the longest ellipse that is not taken for a line. */
    private static final double LEAST_AXIS_RATIO = 1e-7;

    /** Below this eccentricity the formula for the edge stress cancels. */
    private static final double NEARLY_ROUND = 0.001;

    private static final int STEPS = 40;

    private final Contact contact;
    private final Material mating;
    private final Context context;
    private final Gap gap;
    private final boolean line;
    private final double modulus;
    private final double ratio;
    private final double minor;
    private final double peak;

    /** What the analysis of a contact gives. */
    public record Values(
            @Computed(is = STRESS, about = "E* of the pair") double contactModulus,

            @Computed(is = LENGTH, about = "Of the ellipse of contact") @Nullable
            Double semiMajorAxis,

            @Computed(is = LENGTH, about = "Of the ellipse of contact") @Nullable
            Double semiMinorAxis,

            @Computed(is = LENGTH, about = "Between spheres") @Nullable
            Double contactRadius,

            @Computed(is = LENGTH, about = "Between cylinders") @Nullable
            Double halfWidth,

            @Computed(is = AREA, about = "Of the contact") double contactArea,

            @Computed(is = STRESS, about = "Force over area")
            double meanPressure,

            @Computed(is = STRESS, about = "At the middle") double maxPressure,

            @Computed(is = LENGTH, about = "Of the two bodies; not for cylinders") @Nullable
            Double approach,

            @Computed(is = FORCE_PER_LENGTH, about = "Slope of force over approach") @Nullable
            Double contactStiffness,

            @Computed(is = STRESS, about = "In the first body, on the axis")
            double maxShearStress,

            @Computed(is = LENGTH, about = "Where that is") double maxShearDepth,

            @Computed(is = STRESS, about = "Greatest in the first body")
            double bodyVonMisesStress,

            @Computed(is = STRESS, about = "In the first body, at the end of the major axis")
            double maxTensileStress,

            @Computed(is = STRESS, about = "In the second body")
            double matingMaxShearStress,

            @Computed(is = LENGTH, about = "In the second body")
            double matingMaxShearDepth,

            @Computed(is = STRESS, about = "In the second body")
            double matingVonMisesStress,

            @Computed(is = STRESS, about = "In the second body")
            double matingMaxTensileStress,

            @Computed(about = "Size of the contact beside the bodies' radii")
            double contactSizeRatio,

            @Inline StaticStrength strength) {}

    private record Body(Search.Peak shear, double tension, Part part) {}

    ContactAnalysis(Contact contact, Material mating, Context context) {
        this.contact = contact;
        this.mating = mating;
        this.context = context;
        gap = Gap.of(contact);
        line = contact.geometry() == Contact.Geometry.CYLINDERS;
        modulus = 1 / (compliance(contact.material()) + compliance(mating));
        double force = contact.force();
        if (line) {
            ratio = 0;
            minor = sqrt(2 * force / (PI * known(contact.length()) * modulus * gap.greater()));
            peak = 2 * force / (PI * minor * known(contact.length()));
        } else {
            double wanted = log(gap.greater() / gap.lesser());
            ratio = exp(Search.root(
                    logRatio -> wanted - log(rD(0, 1, exp(2 * logRatio)) / rD(0, exp(2 * logRatio), 1)),
                    log(LEAST_AXIS_RATIO),
                    0));
            double major = Math.cbrt(force * rD(0, ratio * ratio, 1) / (2 * PI * modulus * gap.lesser()));
            minor = ratio * major;
            peak = 1.5 * force / (PI * major * minor);
        }
    }

    private double compliance(Material material) {
        return (1 - pow(known(context.poissonRatio(material)), 2)) / known(context.elasticModulus(material));
    }

    Values values() {
        Body first = body("first body", contact.material());
        Body second = body("second body", mating);
        Double major = line ? null : minor / ratio;
        double area = major == null ? 2 * minor * known(contact.length()) : PI * major * minor;
        Double approach = line
                ? null
                : peak * minor * (rD(0, ratio * ratio, 1) + ratio * ratio * rD(0, 1, ratio * ratio)) / (3 * modulus);
        return new Values(
                modulus,
                major,
                line ? null : minor,
                contact.geometry() == Contact.Geometry.SPHERES ? major : null,
                line ? minor : null,
                area,
                contact.force() / area,
                peak,
                approach,
                Maybe.ratio(1.5 * contact.force(), approach),
                first.shear.value(),
                first.shear.place(),
                known(first.part.vonMisesStress()),
                first.tension,
                second.shear.value(),
                second.shear.place(),
                known(second.part.vonMisesStress()),
                second.tension,
                gap.sizeRatio(orZero(major), minor),
                StaticStrength.of(first.part, second.part));
    }

    private Body body(String name, Material material) {
        double nu = known(context.poissonRatio(material));
        double tension = edgeTension(nu);
        Part part = new Part(
                name,
                material,
                material.plainSteel(),
                Search.peak(depth -> onAxis(depth, nu).vonMises(), 0, 2 * minor, STEPS)
                        .value(),
                max(
                        StressState.withShear(0, tension).modifiedMohr(material),
                        StressState.uniaxial(-peak).modifiedMohr(material)));
        if (contact.allowableContactPressure() == null) {
            context.part(part);
        } else {
            context.material(name, material);
            context.detail(new ContactBody(name, part.equivalentStress(), part.strength()));
        }
        return new Body(Search.peak(depth -> onAxis(depth, nu).tresca() / 2, 0, 2 * minor, STEPS), tension, part);
    }

    private double edgeTension(double nu) {
        if (line) {
            return 0;
        }
        double e = sqrt(1 - ratio * ratio);
        // artanh(e) in a form that stays exact for a long ellipse.
        double artanh = log((1 + e) / ratio);
        return (1 - 2 * nu) * peak * (e < NEARLY_ROUND ? 1.0 / 3 : ratio / (e * e) * (artanh / e - 1));
    }

    private StressState onAxis(double depth, double nu) {
        double zeta = line ? depth / minor : depth * ratio / minor;
        double s = sqrt(1 + zeta * zeta);
        if (line) {
            return StressState.principal(
                    -2 * nu * peak * (s - zeta), -peak * ((1 + 2 * zeta * zeta) / s - 2 * zeta), -peak / s);
        }
        double u = hypot(ratio, zeta);
        double x = zeta * rD(zeta * zeta, u * u, s * s) / 3;
        double y = zeta * rD(zeta * zeta, s * s, u * u) / 3;
        double g = 1 / (s * (s + u));
        double h = 1 / (u * (s + u));
        return StressState.principal(
                ratio * peak * (2 * x - g + 2 * nu * (y - h)),
                ratio * peak * (2 * y - h + 2 * nu * (x - g)),
                -ratio * peak / (s * u));
    }
}
