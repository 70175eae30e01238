package dev.proofload.design;

import dev.proofload.fields.Binder;
import dev.proofload.tables.Tables;
import dev.proofload.text.Headroom;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the elements of one design, each load case by itself. */
final class ElementReader {
    private static final List<String> IDENTITY = List.of("id", "kind", "loadCases", "metadata");
    private static final List<String> COMMON =
            List.copyOf(CommonFields.DECLARATION.members().keySet());
    private static final List<String> NOT_THE_KINDS =
            Stream.concat(IDENTITY.stream(), COMMON.stream()).toList();

    private final Map<String, ElementKind> kinds;
    private final Tables tables;
    private final DesignMaterials materials;
    private final Binder errors;
    private final Map<String, Location> ids = new HashMap<>();
    private final List<Element> elements = new ArrayList<>();

    ElementReader(Map<String, ElementKind> kinds, Tables tables, DesignMaterials materials, Binder errors) {
        this.kinds = kinds;
        this.tables = tables;
        this.materials = materials;
        this.errors = errors;
    }

    List<Element> elements() {
        return elements;
    }

    void read(Node item, String path) {
        if (!(item instanceof Node.Mapping node)) {
            errors.report(
                    "invalid-value",
                    path,
                    item.location(),
                    "an element is a block of fields, such as {id: shell, kind: vessel-shell, ...}");
            return;
        }
        String id = uniqueName(node, "id", path, ids);
        ElementKind kind = kind(node, path);
        if (kind == null) {
            return;
        }
        Node loadCases = node.get("loadCases");
        if (loadCases == null) {
            errors.problems().addAll(bind(id, kind, null, node, new Element.Place(path, path, null)));
        } else if (loadCases instanceof Node.Sequence list && !list.items().isEmpty()) {
            readLoadCases(id, kind, node, list.items(), path);
        } else {
            errors.report(
                    "invalid-value",
                    path + ".loadCases",
                    loadCases.location(),
                    "list at least one load case, such as [{name: operating}], or remove `loadCases`");
        }
    }

    private @Nullable ElementKind kind(Node.Mapping node, String path) {
        String name = node.text("kind");
        ElementKind kind = name == null
                ? null
                : kinds.get(name.strip().toLowerCase(Locale.ROOT).replace(' ', '-'));
        if (kind == null) {
            String fault = name == null ? "`kind` is missing; " : "unknown kind " + Spelling.quote(name) + "; ";
            errors.report(
                    name == null ? "missing-field" : "unknown-kind",
                    path + ".kind",
                    node.nearest("kind"),
                    fault + Spelling.remedy(Objects.toString(name, ""), kinds.keySet()));
        }
        return kind;
    }

    private void readLoadCases(String id, ElementKind kind, Node.Mapping element, List<Node> items, String path) {
        var names = new HashMap<String, Location>();
        var casesByProblem = new LinkedHashMap<Problem, List<String>>();
        for (int i = 0; i < items.size(); i++) {
            String casePath = path + ".loadCases." + (i + 1);
            if (!(items.get(i) instanceof Node.Mapping loadCase)) {
                errors.report(
                        "invalid-value",
                        casePath,
                        items.get(i).location(),
                        "a load case is a block of fields, such as {name: operating}");
                continue;
            }
            String name = uniqueName(loadCase, "name", casePath, names);
            for (String field : List.of("id", "kind", "loadCases")) {
                if (loadCase.get(field) != null) {
                    errors.report(
                            "unknown-field",
                            casePath + "." + field,
                            loadCase.nearest(field),
                            "a load case cannot change `" + field + "`; remove it");
                }
            }
            Node.Mapping merged = LoadCases.merge(element, loadCase.without(List.of("name")), kind.fields());
            for (Problem problem : bind(id, kind, name, merged, new Element.Place(path, casePath, loadCase))) {
                casesByProblem
                        .computeIfAbsent(problem, key -> new ArrayList<>())
                        .add(name);
            }
        }
        casesByProblem.forEach((problem, cases) -> {
            boolean plain = cases.size() == items.size() || problem.path().contains(".loadCases.");
            String message = problem.message() + (plain ? "" : " (in load case " + String.join(", ", cases) + ")");
            errors.problems().add(new Problem(problem.code(), message, problem.path(), problem.location()));
        });
    }

    private List<Problem> bind(
            String id, ElementKind kind, @Nullable String loadCase, Node.Mapping node, Element.Place place) {
        var binder = new Binder(tables, materials);
        Record input = binder.bind(kind.fields(), node, "", NOT_THE_KINDS);
        Record common =
                binder.bind(CommonFields.DECLARATION, node, "", node.entries().keySet());
        if (input != null && common != null) {
            elements.add(new Element(id, kind, loadCase, input, (CommonFields) common, node, binder.defaults(), place));
            Headroom.keepAfter(elements.size());
        }
        return binder.problems().isEmpty()
                ? List.of()
                : binder.problems().stream().map(place::locate).toList();
    }

    private String uniqueName(Node.Mapping node, String field, String path, Map<String, Location> taken) {
        String name = Objects.toString(node.text(field), "");
        Location location = node.nearest(field);
        Location first = taken.putIfAbsent(name, location);
        if (name.isBlank()) {
            errors.report("missing-field", path + "." + field, location, "`" + field + "` is missing; give it a name");
        } else if (first != null) {
            errors.report(
                    "repeated-name",
                    path + "." + field,
                    location,
                    Spelling.quote(name) + " is already used on line " + first.line() + "; rename one of the two");
        }
        return name;
    }
}
