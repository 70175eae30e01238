package dev.proofload.rules;

import dev.proofload.analysis.Part;
import dev.proofload.design.CommonFields;
import dev.proofload.design.ElementKind;
import dev.proofload.fields.Declaration;
import dev.proofload.formula.Type;
import dev.proofload.result.Status;
import dev.proofload.tables.Tables;
import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The facts that rules can match, by the names that patterns use. */
final class Vocabulary {
    static final String FINDING = "Finding";
    static final String VESSEL_FIELD = "vessel";

    private final List<FactType> all = new ArrayList<>();

    final FactType design = create("Design", List.of())
            .always("design", Type.TEXT, "The part or document number")
            .perhaps("revision", Type.TEXT, "Its revision")
            .perhaps("title", Type.TEXT, "Its title");
    final FactType vessel = assembly("Vessel");
    final FactType vesselLoadCase =
            assembly("VesselLoadCase").always("loadCase", Type.TEXT, "The load case; empty if there are none");
    final FactType finding;

    private final Map<Class<?>, FactType> types = new HashMap<>();
    private final Map<Class<?>, Declaration> details = new HashMap<>();
    private final Map<String, List<FactType>> patterns = new LinkedHashMap<>();

    /** @param findingRules the rules whose findings other rules can read */
    Vocabulary(Map<String, ElementKind> kinds, Tables tables, Collection<String> findingRules) {
        var detailOwners = new LinkedHashMap<Class<?>, List<FactType>>();
        for (ElementKind kind : kinds.values()) {
            FactType type = element(kind, tables);
            types.put(kind.type(), type);
            Stream.concat(
                            Stream.of(type.name(), "Element"),
                            Stream.of(kind.declared().groups()))
                    .forEach(name -> patterns.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(type));
            Stream.concat(Stream.of(Part.class), Stream.of(kind.declared().details()))
                    .forEach(detail -> detailOwners
                            .computeIfAbsent(detail, key -> new ArrayList<>())
                            .add(type));
        }
        detailOwners.forEach((detail, owners) -> {
            Declaration declaration = Declaration.of(detail);
            details.put(detail, declaration);
            types.put(
                    detail,
                    add(create(detail.getSimpleName(), owners).declare(declaration, FactType.Source.COMPUTED, tables)));
        });
        finding = add(create(FINDING, matching("Element"))
                .always("rule", Type.oneOf(findingRules), "The id of the rule that gave it")
                .always(
                        "pack",
                        Type.oneOf(findingRules.stream()
                                .map(id -> id.split("/", -1)[0])
                                .toList()),
                        "That rule's pack")
                .always(
                        "status",
                        Type.oneOf(Stream.of(Status.values()).map(Status::name).toList()),
                        "How it came out")
                .perhaps("utilization", Type.NUMBER, "Demand over capacity"));
        Stream.of(design, vessel, vesselLoadCase).forEach(this::add);
    }

    private FactType create(String name, List<FactType> owners) {
        var type = new FactType(name, all.size(), owners);
        all.add(type);
        return type;
    }

    private FactType assembly(String name) {
        return create(name, List.of(design))
                .always(VESSEL_FIELD, Type.TEXT, "The name that its parts give; empty if they give none")
                .always("partCount", Type.NUMBER, "How many elements it has");
    }

    private FactType element(ElementKind kind, Tables tables) {
        FactType type = create(kind.type().getSimpleName(), List.of(design))
                .always("id", Type.TEXT, "The element's id")
                .always("kind", Type.oneOf(List.of(kind.name())), "Its kind")
                .always("loadCase", Type.TEXT, "The load case; empty if it has none")
                .always("brittle", Type.FLAG, "One of its parts is not ductile")
                .declare(kind.fields(), FactType.Source.FIELD, tables)
                .declare(CommonFields.DECLARATION, FactType.Source.FIELD, tables)
                .declare(kind.values(), FactType.Source.COMPUTED, tables);
        return type.slot(VESSEL_FIELD) == null
                ? type
                : type.always(VESSEL_FIELD, Type.TEXT, "The vessel that it is part of; empty if not given");
    }

    private FactType add(FactType type) {
        if (patterns.put(type.name(), List.of(type)) != null) {
            throw new IllegalStateException("two facts are called " + type.name());
        }
        return type;
    }

    /** The types that a pattern of this name matches. */
    List<FactType> matching(String name) {
        List<FactType> found = patterns.get(name);
        if (found == null) {
            throw new BadValue(Spelling.quote(name) + " is not one of Proofload's facts; "
                    + Spelling.remedy(name, patterns.keySet()));
        }
        return found;
    }

    Map<String, List<FactType>> patterns() {
        return Collections.unmodifiableMap(patterns);
    }

    List<FactType> types() {
        return all;
    }

    /** Every type of fact that a design with these kinds of element can have. */
    Set<FactType> factsAround(Set<FactType> kinds) {
        var around = new HashSet<>(kinds);
        around.addAll(List.of(design, vessel, vesselLoadCase));
        all.stream().filter(type -> !Collections.disjoint(type.owners(), kinds)).forEach(around::add);
        return around;
    }

    FactType typeOf(Record record) {
        return Objects.requireNonNull(
                types.get(record.getClass()), record.getClass().getName());
    }

    Declaration declarationOf(Record detail) {
        return Objects.requireNonNull(
                details.get(detail.getClass()), detail.getClass().getName());
    }

    /** Whether a fact of this type stands for several elements. */
    boolean isAssembly(FactType type) {
        return List.of(design, vessel, vesselLoadCase).contains(type);
    }

    /** Whether facts of this type belong to an element, as a part does. */
    boolean isDetail(FactType type) {
        return !type.owners().isEmpty() && !type.owners().contains(design);
    }
}
