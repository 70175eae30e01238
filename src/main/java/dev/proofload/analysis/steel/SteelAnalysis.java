package dev.proofload.analysis.steel;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.AREA;
import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.section.Axis;
import dev.proofload.analysis.section.Bending;
import dev.proofload.analysis.welds.Fatigue;
import dev.proofload.design.Section;
import dev.proofload.design.Shape;
import dev.proofload.units.Quantity;
import dev.proofload.units.Slack;
import dev.proofload.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Hands the rules a member's plates, axes of bending and directions of shear, each only where it is loaded. */
final class SteelAnalysis {
    private final SteelMember member;
    private final Context context;
    private final Section section;
    private final Plates plates;
    private final Bending aboutX;
    private final Bending aboutY;

    SteelAnalysis(SteelMember member, Context context) {
        this.member = member;
        this.context = context;
        section = member.section();
        plates = new Plates(section);
        aboutX = Bending.of(section, Axis.X);
        aboutY = Bending.of(section, Axis.Y);
    }

    SteelValues values() {
        double area = known(aboutX.area());
        if (member.netArea() != null && Slack.above(member.netArea(), area)) {
            throw new InvalidField(
                    "netArea",
                    "it is larger than the gross area of "
                            + Quantity.of(area, AREA).format(UnitSystem.SI) + "; correct it");
        }
        Double lengthX = null;
        Double lengthY = null;
        if (member.axialForce() < 0) {
            double usual = member.effectiveLengthFactor() * member.length();
            lengthX = context.orAssume("effectiveLengthX", member.effectiveLengthX(), usual);
            lengthY = context.orAssume("effectiveLengthY", member.effectiveLengthY(), usual);
            context.orAssume("effectiveLengthZ", member.effectiveLengthZ(), usual);
            plates.inCompression().forEach(context::detail);
        }
        addLoads(Axis.X, member.momentX(), member.shearX(), member.cmX(), lengthX);
        addLoads(Axis.Y, member.momentY(), member.shearY(), member.cmY(), lengthY);
        Double slendernessX = Maybe.ratio(lengthX, aboutX.gyrationRadius());
        Double slendernessY = Maybe.ratio(lengthY, aboutY.gyrationRadius());
        boolean open = section.shape().open();
        Fatigue fatigue = member.fatigue();
        double netArea =
                member.axialForce() > 0 || fatigue != null ? context.orAssume("netArea", member.netArea(), area) : area;
        return new SteelValues(
                slendernessX == null ? null : max(slendernessX, known(slendernessY)),
                area,
                Maybe.least(aboutX.gyrationRadius(), aboutY.gyrationRadius()),
                slendernessX,
                slendernessY,
                plates.torsionConstant(),
                open ? plates.warpingConstant() : null,
                open ? plates.shearCenter() : null,
                open ? known(aboutX.secondMoment()) + known(aboutY.secondMoment()) : null,
                plates.hasWeb() ? plates.web().ratio() : null,
                section.shape() == Shape.TUBE ? section.outside() / section.wall() : null,
                plates.hasWeb() ? plates.flangeDistance() : null,
                fatigue == null
                        ? null
                        : fatigue.values(extremes(netArea), member.material().yieldStrength(), null, null));
    }

    private void addLoads(Axis axis, double moment, double shear, double cm, @Nullable Double bucklingLength) {
        if (moment != 0) {
            context.orAssume("unbracedLength", member.unbracedLength(), member.length());
            context.detail(plates.bending(axis, abs(moment), cm, bucklingLength));
        }
        if (shear != 0) {
            if (section.shape() == Shape.TUBE) {
                context.orAssume("shearSpan", member.shearSpan(), member.length());
            }
            context.detail(plates.shear(axis, abs(shear), known(aboutX.area())));
        }
    }

    /** At the extreme fibre, from the moments as given. */
    private Fatigue.@Nullable Extremes extremes(double netArea) {
        Double x =
                member.momentX() == 0 ? Double.valueOf(0) : Maybe.ratio(abs(member.momentX()), aboutX.sectionModulus());
        Double y =
                member.momentY() == 0 ? Double.valueOf(0) : Maybe.ratio(abs(member.momentY()), aboutY.sectionModulus());
        if (x == null || y == null || (member.axialForce() == 0 && x + y == 0)) {
            return null;
        }
        double bending = section.shape() == Shape.ROUND || section.shape() == Shape.TUBE ? hypot(x, y) : x + y;
        return new Fatigue.Extremes(member.axialForce() / netArea + bending, member.axialForce() / netArea - bending);
    }
}
