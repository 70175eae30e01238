package dev.proofload.analysis.section;

import static java.lang.Math.max;

import dev.proofload.analysis.Maybe;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import dev.proofload.fields.Faults;
import dev.proofload.units.Slack;
import org.jspecify.annotations.Nullable;

/**
 * The properties in force about one axis: those given, else those of the outline. A custom shape may lack any.
 *
 * @param sectionModulus to the farther fibre
 * @param below from the centroid to the bottom or the left fibre
 */
public record Bending(
        @Nullable Double area,
        @Nullable Double secondMoment,
        @Nullable Double gyrationRadius,
        @Nullable Double sectionModulus,
        @Nullable Double plasticModulus,
        @Nullable Double below,
        @Nullable Double above) {

    public static Bending of(Section section, Axis axis) {
        Section.Given given = section.given();
        Outline outline = Outline.of(section, axis);
        Double area = Maybe.either(given.area(), Outline.areaOf(section));
        Double radius = axis.pickIfGiven(given.rx(), given.ry());
        Double secondMoment = Maybe.either(
                axis.pickIfGiven(given.ix(), given.iy()),
                outline == null
                        ? Maybe.product(area, Maybe.product(radius, radius))
                        : Double.valueOf(outline.secondMoment()));
        Double modulus = axis.pickIfGiven(given.sx(), given.sy());
        Double farther = Maybe.ratio(secondMoment, modulus);
        Double below = farther;
        Double above = farther;
        if (outline != null) {
            // A given modulus sets the farther fibre, or both if they are equally far.
            below = farther != null && Slack.atLeast(outline.below(), outline.above()) ? farther : outline.below();
            above = farther != null && Slack.atLeast(outline.above(), outline.below()) ? farther : outline.above();
            modulus = Maybe.either(modulus, Maybe.ratio(secondMoment, max(outline.below(), outline.above())));
        }
        return new Bending(
                area,
                secondMoment,
                Maybe.either(radius, Maybe.map(Maybe.ratio(secondMoment, area), Math::sqrt)),
                modulus,
                Maybe.either(
                        axis.pickIfGiven(given.zx(), given.zy()), outline == null ? null : outline.plasticModulus()),
                below,
                above);
    }

    /** Requires what a member in compression needs of a custom section. */
    public static void needGyration(Section section, Faults faults) {
        if (section.shape() == Shape.CUSTOM) {
            faults.need("for a custom section", "section.area");
            faults.needAny("section.ix", "section.rx");
            faults.needAny("section.iy", "section.ry");
        }
    }
}
