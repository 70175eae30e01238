package dev.proofload.analysis.welds;

import static dev.proofload.analysis.Maybe.known;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.analysis.Maybe;
import dev.proofload.design.Material;
import dev.proofload.text.Spelling;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Forces per length in a weld group, and how they meet the weld and the two parts. */
final class WeldAnalysis {
    /** A moment or a force below this share of the loads is rounding. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Weld weld;
    private final Context context;
    private final WeldGroup group;
    private final WeldLoads loads;
    private final List<WeldGroup.Force> forces;
    private final Material attached;
    private final Material support;
    private final Weld.Joint joint;
    private final @Nullable Double thinner;
    private final double throat;
    private final double linesPerPlane;

    WeldAnalysis(Weld weld, Context context) {
        this.weld = weld;
        this.context = context;
        group = WeldGroup.of(weld.layout());
        loads = weld.loads().movedTo(group.centroidX(), group.centroidY());
        forces = group.forces(loads, weld.count());
        attached = Objects.requireNonNullElse(weld.material(), Material.unknown("material"));
        support = Objects.requireNonNullElse(weld.supportMaterial(), attached);
        joint = context.orAssume("joint", weld.joint(), fillet() ? Weld.Joint.LAP : Weld.Joint.BUTT);
        thinner = Maybe.least(weld.thickness(), Maybe.either(weld.supportThickness(), weld.thickness()));
        throat = known(
                weld.weldType() == Weld.WeldType.CJP
                        ? thinner
                        : Maybe.either(weld.throat(), Maybe.ratio(weld.legSize(), sqrt(2))));
        boolean flanking = weld.thickness() != null && group.flanksPlate(weld.thickness());
        linesPerPlane = context.orAssume("weldsPerPlane", weld.weldsPerPlane(), (flanking ? 2.0 : 1.0) * weld.count());
    }

    private boolean fillet() {
        return weld.weldType() == Weld.WeldType.FILLET;
    }

    WeldValues values() {
        context.orAssume(
                "rectangularHssEnd", weld.rectangularHssEnd(), weld.layout().pattern() == WeldPattern.Layout.BOX);
        addParts();
        WeldGroup.Force critical = Collections.max(forces, Comparator.comparingDouble(WeldGroup.Force::resultant));
        context.sketch(values -> List.of(group.plot(critical, weld.loads().loadPoint())));
        double stress = critical.resultant() / throat;
        double inPlane = greatest(forces, WeldGroup.Force::inPlane) / throat;
        double length = weld.count() * group.length();
        boolean complete = weld.weldType() == Weld.WeldType.CJP;
        Double leg = fillet() ? Maybe.either(weld.legSize(), throat * sqrt(2)) : null;
        Double baseYield = Maybe.least(yieldStrength(attached), yieldStrength(support));
        Fatigue fatigue = weld.fatigue();
        return new WeldValues(
                throat,
                length,
                length * throat,
                group.centroidX(),
                group.centroidY(),
                group.ix(),
                group.iy(),
                group.ixy(),
                group.polarMoment(),
                critical.resultant(),
                stress,
                loads.force() / (length * throat),
                greatest(group.forces(loads.momentsAlone(), weld.count()), WeldGroup.Force::resultant) / throat,
                complete
                        ? greatest(forces, force -> hypot(force.normal(), sqrt(3) * force.inPlane())) / throat
                        : sqrt(3) * stress,
                baseYield,
                Maybe.least(tensileStrength(attached), tensileStrength(support)),
                fatigue == null || complete
                        ? null
                        : fatigue.peakFraction() * (1 - fatigue.loadRatio()) * (fillet() ? stress : inPlane),
                fatigue == null ? null : fatigue.values(plateStresses(fatigue), baseYield, weld.thickness(), leg),
                new WeldValues.Detailing(
                        leg,
                        thinner,
                        group.shortestRun(),
                        electrodeClass(),
                        attached,
                        support,
                        yieldStrength(attached),
                        tensileStrength(attached)),
                direction(inPlane));
    }

    private static double greatest(List<WeldGroup.Force> all, ToDoubleFunction<WeldGroup.Force> measure) {
        return all.stream().mapToDouble(measure).max().orElseThrow();
    }

    /** Cold-worked metal anneals beside a weld, so only its hot-rolled strength counts. */
    private static @Nullable Double yieldStrength(Material material) {
        return Maybe.either(material.hotRolledYieldStrength(), material.coldWorked() ? null : material.yieldStrength());
    }

    private static @Nullable Double tensileStrength(Material material) {
        return Maybe.either(
                material.hotRolledTensileStrength(), material.coldWorked() ? null : material.tensileStrength());
    }

    private void addParts() {
        context.material(weld.supportMaterial() == null ? "" : "attached part", attached);
        if (weld.supportMaterial() != null) {
            context.material("support", support);
        }
        List<WeldPoint> standing = points(force -> new WeldPoint(force.normal(), force.inPlane()));
        standing.forEach(context::detail);
        List<WeldPoint> lying = joint == Weld.Joint.BUTT
                ? List.of()
                : points(force -> new WeldPoint(abs(force.across()), hypot(force.along(), force.normal())));
        addBaseMetal(
                "attached part", attached, weld.thickness(), linesPerPlane, joint == Weld.Joint.LAP ? lying : standing);
        if (weld.supportThickness() != null) {
            double lines = context.orAssume("supportWeldsPerPlane", weld.supportWeldsPerPlane(), (double) weld.count());
            addBaseMetal(
                    "support", support, weld.supportThickness(), lines, joint == Weld.Joint.BUTT ? standing : lying);
        }
    }

    private List<WeldPoint> points(Function<WeldGroup.Force, WeldPoint> split) {
        return WeldPoint.candidates(forces.stream().map(split).toList());
    }

    private void addBaseMetal(
            String name, Material material, @Nullable Double thickness, double lines, List<WeldPoint> points) {
        points.forEach(point -> context.detail(new BaseMetalPoint(
                name,
                thickness,
                yieldStrength(material),
                tensileStrength(material),
                lines,
                abs(point.normalForce()),
                max(0, point.normalForce()),
                point.shearForce())));
    }

    /** Known only where the weld's own load is what stresses the metal at the detail. */
    private Fatigue.@Nullable Extremes plateStresses(Fatigue fatigue) {
        if (joint == Weld.Joint.LAP || !fatigue.acrossTheWeld() || weld.thickness() == null) {
            return null;
        }
        double scale = linesPerPlane / weld.thickness();
        return new Fatigue.Extremes(
                scale * greatest(forces, WeldGroup.Force::normal), -scale * greatest(forces, force -> -force.normal()));
    }

    /** E7018 and E70XX are of the class E70. */
    private @Nullable String electrodeClass() {
        String typed = weld.electrode();
        if (typed == null) {
            return null;
        }
        List<String> classes = context.table("aisc-360/electrodes").keys();
        String name = typed.toUpperCase(Locale.ROOT).replace(" ", "");
        return classes.stream()
                .filter(known ->
                        name.startsWith(known) && name.substring(known.length()).matches("(\\w\\w(-.+)?)?"))
                .findFirst()
                .orElseThrow(() -> new InvalidField(
                        "electrode",
                        "unknown electrode " + Spelling.quote(typed) + "; use one of " + String.join(", ", classes)
                                + ", or a name such as E7018"));
    }

    private WeldValues.Direction direction(double inPlaneStress) {
        double force = loads.force();
        List<Line> lines = group.lines();
        ToDoubleFunction<Line> cosine =
                line -> force == 0 ? 0 : min(1, abs(line.along(loads.shearX(), loads.shearY())) / force);
        Predicate<Line> across = line -> cosine.applyAsDouble(line) <= Line.SAME_DIRECTION;
        Predicate<Line> along = line ->
                hypot(line.across(loads.shearX(), loads.shearY()), loads.axialForce()) <= Line.SAME_DIRECTION * force;
        Double angle = null;
        if (hypot(loads.shearX(), loads.shearY()) <= Line.SAME_DIRECTION * force) {
            angle = PI / 2;
        } else if (!lines.isEmpty() && lines.stream().allMatch(lines.get(0)::parallelTo)) {
            angle = Math.acos(cosine.applyAsDouble(lines.get(0)));
        }
        boolean square = !lines.isEmpty() && lines.stream().allMatch(across.or(along));
        double noise = NEGLIGIBLE * greatest(forces, WeldGroup.Force::resultant);
        return new WeldValues.Direction(
                force,
                inPlaneStress,
                force > 0 && loads.moment() <= NEGLIGIBLE * force * group.length(),
                group.collinear(),
                group.collinear()
                        && abs(lines.get(0).along(loads.momentX(), loads.momentY()))
                                > NEGLIGIBLE * (loads.moment() + force * group.length()),
                forces.stream().allMatch(point -> point.inPlane() <= noise && point.normal() <= noise),
                angle,
                square ? lines.stream().filter(across).mapToDouble(Line::length).sum() / group.length() : null,
                lines.stream()
                        .filter(across.negate())
                        .mapToDouble(Line::length)
                        .max()
                        .orElse(0));
    }
}
