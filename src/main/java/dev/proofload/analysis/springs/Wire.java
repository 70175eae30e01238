package dev.proofload.analysis.springs;

import static dev.proofload.analysis.Maybe.known;
import static dev.proofload.units.Measure.DENSITY;
import static dev.proofload.units.Measure.LENGTH;
import static dev.proofload.units.Measure.NUMBER;
import static dev.proofload.units.Measure.STRESS;
import static java.lang.Math.pow;

import dev.proofload.analysis.Context;
import dev.proofload.analysis.InvalidField;
import dev.proofload.analysis.Maybe;
import dev.proofload.design.Material;
import dev.proofload.tables.Table;
import dev.proofload.units.Slack;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A spring's wire: the table's row for its diameter, with whatever its material states in place of that.
 *
 * @param beyondTable the diameter is outside the wire's bands, and the material gives no strength
 * @param ownElasticity the material states enough to fix the ratio of E to G
 */
record Wire(
        @Nullable Double tensileStrength,
        @Nullable Double elasticModulus,
        @Nullable Double shearModulus,
        @Nullable Double density,
        boolean carbonOrAlloySteel,
        boolean beyondTable,
        boolean ownElasticity) {

    static final String TABLE = "spring-design/wires";

    private static final double MILLIMETRE = 1e-3;

    static Wire of(CompressionSpring spring, Context context) {
        Material material = Objects.requireNonNullElse(spring.material(), Material.unknown("material"));
        Double modulus = context.elasticModulus(material);
        Double shearModulus = context.shearModulus(material);
        if (modulus != null && modulus <= known(shearModulus)) {
            throw new InvalidField("material", "E must be larger than G; correct the elastic constants");
        }
        if (spring.wire() == null) {
            context.material("", material);
            return new Wire(material.tensileStrength(), modulus, shearModulus, material.density(), false, false, true);
        }
        double diameter = spring.wireDiameter();
        List<Table.Row> bands = context.table(TABLE).rows(spring.wire());
        Table.Row row = bands.stream()
                .filter(band -> Slack.atMost(diameter, band.number("maxDiameter", LENGTH)))
                .findFirst()
                .orElse(bands.get(bands.size() - 1));
        boolean inBand = Slack.within(diameter, row.number("minDiameter", LENGTH), row.number("maxDiameter", LENGTH));
        // Shigley's Mechanical Engineering Design, 10th ed., eq. 10-14, in the one form that serves all units.
        Double tabulated = inBand
                ? row.number("strengthAt1mm", STRESS) / pow(diameter / MILLIMETRE, row.number("exponent", NUMBER))
                : null;
        context.material("", material.orFamily(row.text("family")));
        context.orAssume(
                "shearRatio",
                spring.shearRatio(),
                row.number(spring.setRemoved() ? "shearRatioSetRemoved" : "shearRatio", NUMBER));
        return new Wire(
                Maybe.either(material.tensileStrength(), tabulated),
                Maybe.either(modulus, row.number("elasticModulus", STRESS)),
                Maybe.either(shearModulus, row.number("shearModulus", STRESS)),
                Maybe.either(material.density(), row.number("density", DENSITY)),
                row.flag("carbonOrAlloySteel"),
                !inBand && material.tensileStrength() == null,
                material.statesElasticModulus() || (material.statesShearModulus() && !material.assumesPoissonRatio()));
    }
}
