package dev.proofload.analysis;

import dev.proofload.design.CommonFields;
import dev.proofload.design.Material;
import dev.proofload.tables.Table;
import dev.proofload.tables.Tables;
import dev.proofload.units.Digits;
import dev.proofload.units.Slack;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an analysis may ask for, and what it hands over besides its values. One serves one element and load case. */
public final class Context {
    private final Tables tables;
    private final CommonFields common;
    private final Map<String, Object> assumed = new LinkedHashMap<>();
    private final List<Part> parts = new ArrayList<>();
    private final List<Record> details = new ArrayList<>();
    private final List<Plot.Sketch> sketches = new ArrayList<>();

    public Context(Tables tables, CommonFields common) {
        this.tables = tables;
        this.common = common;
    }

    public Table table(String name) {
        return tables.get(name);
    }

    public @Nullable Double temperature() {
        return common.temperature();
    }

    /** The field as given, or else the fallback, which rules then see and the result lists under its defaults. */
    public <T> T orAssume(String field, @Nullable T given, T fallback) {
        if (given != null) {
            return given;
        }
        assumed.put(field, fallback);
        return fallback;
    }

    /** E. Like the next two, it notes an assumed Poisson's ratio where the answer rests on one. */
    public @Nullable Double elasticModulus(Material material) {
        return material.statesElasticModulus()
                ? material.elasticModulus()
                : noting(material, material.elasticModulus());
    }

    public @Nullable Double shearModulus(Material material) {
        return material.statesShearModulus() ? material.shearModulus() : noting(material, material.shearModulus());
    }

    public @Nullable Double poissonRatio(Material material) {
        Double ratio = noting(material, material.poissonRatio());
        if (ratio != null && Slack.above(ratio, 0.5)) {
            throw new InvalidField(
                    material.origin(),
                    "E and G give a Poisson's ratio of " + Digits.format(ratio)
                            + ", above 0.5; correct one, or give `poissonRatio`");
        }
        return ratio;
    }

    private @Nullable Double noting(Material material, @Nullable Double constant) {
        if (material.assumesPoissonRatio()) {
            assumed.put(material.origin() + ".poissonRatio", Material.USUAL_POISSON_RATIO);
        }
        return constant;
    }

    /** Hands the rules a part whose strength is not rated by yield or rupture; its temperature still is. */
    public void material(String name, Material material) {
        parts.add(Part.unrated(name, material));
    }

    /** Hands the rules a part to rate by yield or rupture, at the worst of these points. */
    public Part part(String name, Material material, List<StressState> points) {
        return part(Part.of(name, material, points));
    }

    public Part part(Part part) {
        parts.add(part);
        return part;
    }

    /** Rates an element of one part, and returns the values that it reports. */
    public StaticStrength strength(Material material, List<StressState> points) {
        return StaticStrength.of(part("", material, points));
    }

    /** Hands the rules a fact of a type that its kind lists among its details. */
    public void detail(Record detail) {
        details.add(detail);
    }

    /** Offers a drawing. It is made only if a report asks for it. */
    public void sketch(Plot.Sketch sketch) {
        sketches.add(sketch);
    }

    public Map<String, Object> assumed() {
        return assumed;
    }

    public List<Part> parts() {
        return parts;
    }

    public List<Record> details() {
        return details;
    }

    public List<Plot.Sketch> sketches() {
        return sketches;
    }
}
