package dev.proofload.rules;

import dev.proofload.analysis.Analysed;
import dev.proofload.analysis.Part;
import dev.proofload.analysis.Plot;
import dev.proofload.design.CommonFields;
import dev.proofload.design.Element;
import dev.proofload.design.Material;
import dev.proofload.fields.Declaration;
import dev.proofload.fields.Member;
import dev.proofload.formula.Type;
import dev.proofload.formula.Unknown;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.units.Datum;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns an analysed element into facts and, once the rules have run, back into its result. */
final class ElementFacts {
    private static final int USUAL_VALUES = 32;

    private final Analysed analysed;
    private final Element element;
    private final Fact fact;

    /** Why the analysis cannot be trusted; empty if it can. */
    private String failure;

    ElementFacts(Analysed analysed, Fact design, Vocabulary vocabulary) {
        this.analysed = analysed;
        element = analysed.element();
        failure = analysed.failure();
        fact = new Fact(vocabulary.typeOf(element.input()), design.run, design, analysed);
        fact.put("id", element.id());
        fact.put("kind", element.kind().name());
        fact.put("loadCase", Objects.toString(element.loadCase(), ""));
        if (fact.type.slot(Vocabulary.VESSEL_FIELD) != null) {
            fact.put(Vocabulary.VESSEL_FIELD, "");
        }
        absorb(fact, element.kind().fields(), element.input());
        absorb(fact, CommonFields.DECLARATION, element.common());
        Record values = analysed.values();
        if (values != null) {
            absorb(fact, element.kind().values(), values);
        }
        if (analysed.failure().isEmpty()) {
            analysed.context().assumed().forEach((name, value) -> fact.put(name, Member.plain(value)));
            boolean brittle = false;
            for (Part part : parts()) {
                brittle |= !part.material().ductile();
                addDetail(part, vocabulary);
            }
            fact.put("brittle", brittle);
            analysed.context().details().forEach(detail -> addDetail(detail, vocabulary));
        }
    }

    private void addDetail(Record detail, Vocabulary vocabulary) {
        absorb(new Fact(vocabulary.typeOf(detail), fact.run, fact, analysed), vocabulary.declarationOf(detail), detail);
    }

    private void absorb(Fact into, Declaration declaration, Record record) {
        String broken = into.absorb(declaration, record);
        if (broken != null && failure.isEmpty()) {
            failure = "`" + broken + "` has no finite value; check the sizes and their units";
        }
    }

    /** An analysis that names no parts has one for each material, so that none escapes the temperature rules. */
    private List<Part> parts() {
        if (!analysed.context().parts().isEmpty()) {
            return analysed.context().parts();
        }
        Collection<Material> given = materials().values();
        var parts = new ArrayList<Part>(given.size());
        for (Material material : given.isEmpty() ? List.of(Material.unknown("material")) : given) {
            parts.add(Part.unrated(given.size() > 1 ? material.origin() : "", material));
        }
        return parts;
    }

    private Map<String, Material> materials() {
        var materials = new LinkedHashMap<String, Material>();
        addMaterials(element.kind().fields(), element.input(), materials);
        return materials;
    }

    private static void addMaterials(Declaration declaration, Record record, Map<String, Material> materials) {
        declaration.visit(record, (member, value) -> {
            if (value instanceof Material material) {
                materials.put(material.origin(), material);
            } else if (value instanceof List<?> items) {
                items.forEach(item -> addMaterials(member.block(), (Record) item, materials));
            }
        });
    }

    Fact fact() {
        return fact;
    }

    void addFindingFacts(FactType type) {
        for (Finding finding : fact.ledger.findings()) {
            var found = new Fact(type, fact.run, fact, analysed);
            found.put("rule", finding.rule());
            found.put("pack", finding.citation().pack());
            found.put("status", finding.status().name());
            found.put(
                    "utilization",
                    Objects.<Object>requireNonNullElse(
                            finding.utilization(), Unknown.needing("a utilization from " + finding.rule())));
        }
    }

    ElementResult result() {
        var defaults = new LinkedHashMap<>(element.defaults());
        analysed.context().assumed().forEach((name, value) -> {
            FactType.Slot slot = fact.type.slot(name);
            defaults.put(
                    name,
                    Objects.requireNonNull(
                            (slot == null ? Type.NUMBER : slot.type()).datum(Member.plain(value)), name));
        });
        Map<String, Datum> values = new LinkedHashMap<>(USUAL_VALUES);
        if (analysed.values() != null) {
            element.kind().values().visit(analysed.values(), (member, value) -> report(member, value, values));
        }
        fact.ledger.addPublished(values, defaults);
        // A field that rules derive unless it is given is reported either way.
        for (String name : fact.type.derivedFields) {
            Datum given = fact.given(name)
                    ? Objects.requireNonNull(fact.type.slot(name)).type().datum(fact.get(name))
                    : null;
            if (given != null) {
                values.putIfAbsent(name, given);
            }
        }
        var background = new ElementResult.Background(
                element.typed(), this::materialValues, fact.ledger.derivations(), this::plots);
        return new ElementResult(
                element.id(), element.kind().name(), element.loadCase(), defaults, values, findings(), background);
    }

    private void report(Member member, Object value, Map<String, Datum> values) {
        if (!member.reported() || member.hasBlock() || !Fact.isFinite(value)) {
            return;
        }
        if (value instanceof List<?> series) {
            for (int i = 0; i < series.size(); i++) {
                if (series.get(i) != null) {
                    values.put(member.path() + (i + 1), Datum.of(series.get(i), member.measure()));
                }
            }
        } else {
            values.put(member.path(), Datum.of(Member.plain(value), member.measure()));
        }
    }

    /** PASS must be earned: by a sound analysis, and by a mandatory rule. */
    private List<Finding> findings() {
        List<Finding> findings = fact.ledger.findings();
        if (!failure.isEmpty()) {
            findings.add(Finding.incomplete(RuleSet.ANALYSIS, "The analysis broke down: " + failure + "."));
        } else if (analysed.values() == null && !fact.ledger.stopped()) {
            findings.add(Finding.incomplete(RuleSet.ANALYSIS, "The analysis cannot treat this element."));
        }
        boolean earned = false;
        for (Finding finding : findings) {
            earned |= finding.citation().mandatory();
        }
        if (!earned) {
            findings.add(
                    Finding.incomplete(
                            RuleSet.UNCHECKED,
                            "No mandatory rule checked this element. Give it a load, name its pack under `standards`, or resolve the other findings."));
        }
        return findings;
    }

    private Map<String, Map<String, Datum>> materialValues() {
        var all = new LinkedHashMap<String, Map<String, Datum>>();
        materials().forEach((field, material) -> {
            var properties = new LinkedHashMap<String, Datum>();
            Material.DECLARATION.visit(
                    material, (member, value) -> properties.put(member.name(), Datum.of(value, member.measure())));
            all.put(field, properties);
        });
        return all;
    }

    private List<Plot> plots() {
        return (failure.isEmpty() && !fact.ledger.stopped() ? analysed.context().sketches() : List.<Plot.Sketch>of())
                .stream()
                        .flatMap(sketch ->
                                sketch.draw(name -> fact.get(name) instanceof Double number ? number : null).stream())
                        .toList();
    }
}
