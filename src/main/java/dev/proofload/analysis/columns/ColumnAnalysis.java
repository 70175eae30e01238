package dev.proofload.analysis.columns;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.NUMBER;
import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.EndCondition;
import dev.proofload.analysis.Maybe;
import dev.proofload.analysis.StaticStrength;
import dev.proofload.analysis.StressState;
import dev.proofload.analysis.section.Axis;
import dev.proofload.analysis.section.Bending;
import dev.proofload.analysis.section.Torsion;
import dev.proofload.analysis.section.Wall;
import dev.proofload.design.Material;
import dev.proofload.design.Shape;
import dev.proofload.tables.Table;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Buckling about both axes, bending about one, and a tube's wall. */
final class ColumnAnalysis {
    /** Shigley's Mechanical Engineering Design, 9th ed., eq. 4-56: the deflection stays under 1 % of e. */
    private static final double STRUT_LIMIT = 0.282;

    private final Column column;
    private final Context context;
    private final Material material;
    private final double modulus;
    private final double load;
    private final Buckling aboutX;
    private final Buckling aboutY;

    ColumnAnalysis(Column column, double modulus, Context context) {
        this.column = column;
        this.context = context;
        this.material = column.material();
        this.modulus = modulus;
        this.load = column.load();
        aboutX = buckling(Axis.X);
        aboutY = buckling(Axis.Y);
    }

    private Buckling buckling(Axis axis) {
        Bending section = Bending.of(column.section(), axis);
        return new Buckling(
                known(section.area()),
                known(section.gyrationRadius()),
                column.lengths().about(axis),
                column.ends().constant(axis, context),
                modulus,
                Wall.strengthOf(material));
    }

    ColumnValues values() {
        Axis axis = Slack.above(aboutY.effectiveSlenderness(), aboutX.effectiveSlenderness()) ? Axis.Y : Axis.X;
        Buckling governing = axis.pick(aboutX, aboutY);
        BeamColumn bent = column.bent() ? beamColumn() : null;
        BeamColumn stable = bent != null && bent.stable() ? bent : null;
        Double compression = null;
        Double tension = null;
        StaticStrength strength = null;
        if (bent == null || stable != null) {
            compression = stable == null ? load / governing.area() : stable.compression(1);
            tension = stable == null ? 0 : stable.tension(1);
            strength = context.strength(
                    material, List.of(StressState.uniaxial(tension), StressState.uniaxial(-compression)));
        }
        ColumnValues.Eccentric eccentric = bent == null ? null : eccentric(bent);
        ColumnValues.TubeWall wall = column.section().shape() == Shape.TUBE ? tubeWall(bent) : null;
        Double leastLoad = governing.criticalLoad();
        leastLoad = eccentric == null ? leastLoad : Maybe.least(leastLoad, eccentric.yieldLoad());
        leastLoad = wall == null ? leastLoad : Maybe.least(leastLoad, wall.wallBucklingLoad());
        Wall.screen(column.section(), material, false, context);
        if (governing.strength() != null) {
            context.sketch(values -> List.of(governing.plot(load)));
        }
        return new ColumnValues(
                aboutX.slenderness(),
                aboutY.slenderness(),
                aboutX.limitingSlenderness(),
                aboutY.limitingSlenderness(),
                aboutX.eulerLoad(),
                aboutY.eulerLoad(),
                aboutX.criticalLoad(),
                aboutY.criticalLoad(),
                axis,
                governing.slenderness(),
                governing.limitingSlenderness(),
                governing.effectiveSlenderness(),
                governing.regime(),
                governing.eulerLoad(),
                governing.criticalLoad(),
                Maybe.ratio(governing.criticalLoad(), governing.area()),
                -load / governing.area(),
                bent != null,
                !knowsCrossLoads() && (column.transverseForce() > 0 || column.transverseLoad() > 0),
                eccentric,
                stable == null ? null : new ColumnValues.Deflected(stable.moment(1), stable.deflection()),
                compression,
                tension,
                strength,
                wall,
                stable == null ? null : sideways(stable.axis()),
                Maybe.ratio(leastLoad, load));
    }

    private boolean knowsCrossLoads() {
        EndCondition ends = column.ends().condition(column.bendingAxis());
        return ends == EndCondition.PINNED_PINNED || ends == EndCondition.FIXED_FREE;
    }

    /** All bending effects are taken to add. */
    private BeamColumn beamColumn() {
        Buckling axis = column.bendingAxis().pick(aboutX, aboutY);
        Bending section = Bending.of(column.section(), column.bendingAxis());
        double pressed = max(known(section.above()), known(section.below()));
        double stretched = pressed;
        if (column.eccentricity() != 0 && !column.crossLoaded()) {
            pressed = known(column.eccentricity() > 0 ? section.above() : section.below());
            stretched = known(column.eccentricity() > 0 ? section.below() : section.above());
        }
        double moment = column.bendingMoment();
        double deflection = column.bendingDeflection();
        if (knowsCrossLoads()) {
            boolean pinned = column.ends().condition(column.bendingAxis()) == EndCondition.PINNED_PINNED;
            double length = axis.length();
            double force = column.transverseForce();
            double spread = column.transverseLoad() * length;
            moment += length * (pinned ? force / 4 + spread / 8 : force + spread / 2);
            deflection += pow(length, 3)
                    / (modulus * axis.secondMoment())
                    * (pinned ? force / 48 + 5 * spread / 384 : force / 3 + spread / 8);
        }
        double offset = abs(column.eccentricity())
                + column.initialEccentricityRatio() * pow(axis.gyrationRadius(), 2) / pressed;
        return new BeamColumn(axis, load, offset, moment, deflection, pressed, stretched);
    }

    private ColumnValues.Eccentric eccentric(BeamColumn bent) {
        Buckling axis = bent.axis();
        double strutLimit = STRUT_LIMIT * sqrt(axis.area() * modulus / load);
        Double inTension = material.ductile() ? material.yieldStrength() : material.tensileStrength();
        Double inCompression = axis.strength();
        return new ColumnValues.Eccentric(
                bent.eccentricity() * bent.pressed() / pow(axis.gyrationRadius(), 2),
                strutLimit,
                Slack.atMost(axis.effectiveSlenderness(), strutLimit)
                        ? ColumnValues.BendingType.STRUT
                        : ColumnValues.BendingType.SECANT,
                bent.firstOrderStress(),
                inTension == null || inCompression == null ? null : bent.loadAt(inCompression, inTension));
    }

    private ColumnValues.TubeWall tubeWall(@Nullable BeamColumn bent) {
        double radiusRatio = (column.section().outside() / column.section().wall() - 1) / 2;
        double classical = modulus / (radiusRatio * sqrt(3 * (1 - pow(known(context.poissonRatio(material)), 2))));
        Table.Row fit = context.table("machine-design/wall-knockdown").row("axial");
        double knockdown = Objects.requireNonNullElse(
                column.knockdownFactor(),
                1 - fit.number("loss", NUMBER) * (1 - exp(-sqrt(radiusRatio) / fit.number("divisor", NUMBER))));
        double stress = knockdown * classical;
        return new ColumnValues.TubeWall(
                classical,
                knockdown,
                stress,
                bent == null ? stress * aboutX.area() : bent.loadAt(stress, Double.POSITIVE_INFINITY));
    }

    private ColumnValues.@Nullable Sideways sideways(Buckling bending) {
        Buckling other = column.bendingAxis().pick(aboutY, aboutX);
        if (!Slack.above(bending.gyrationRadius(), other.gyrationRadius())) {
            return null;
        }
        Double twisting = Maybe.product(
                context.shearModulus(material), Torsion.of(column.section()).constant());
        return new ColumnValues.Sideways(
                Maybe.map(
                        twisting,
                        stiffness -> PI
                                / other.length()
                                * sqrt(other.endConstant() * modulus * other.secondMoment() * stiffness)),
                other.eulerLoad());
    }
}
