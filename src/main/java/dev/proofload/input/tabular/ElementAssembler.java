package dev.proofload.input.tabular;

import dev.proofload.design.ElementKind;
import dev.proofload.design.LoadCases;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins the rows that share an id into an element with its load cases. */
final class ElementAssembler {
    private static final String METADATA = "metadata";

    private final List<Problem> problems;
    private final Consumer<Problem> notices;

    ElementAssembler(List<Problem> problems, Consumer<Problem> notices) {
        this.problems = problems;
        this.notices = notices;
    }

    /** One element; or several with one id, for the design's reader to refuse, if several rows lack a load case. */
    List<Node> assemble(List<ParsedRow> rows) {
        Node.Scalar kindName = kindOf(rows);
        ElementKind kind = kindName == null ? null : Header.kindNamed(kindName.text());
        var elements = new ArrayList<Node.Mapping>();
        var loadCases = new ArrayList<Node.Mapping>();
        for (ParsedRow row : rows) {
            Node.Mapping fields = kind == null ? new Node.Mapping(Map.of(), row.location) : row.fields(kind);
            Node.Scalar name = row.get("loadCase");
            if (name == null) {
                elements.add(identified(fields, row, kindName));
            } else {
                loadCases.add(fields.with("name", name));
            }
        }
        if (loadCases.isEmpty()) {
            return List.copyOf(elements);
        }
        if (elements.isEmpty()) {
            elements.add(identified(new Node.Mapping(Map.of(), rows.get(0).location), rows.get(0), kindName));
        } else if (kind != null) {
            loadCases.replaceAll(loadCase -> buildingOn(elements.get(0), loadCase));
            refuseUnchecked(elements.get(0), loadCases, kind);
        }
        Node.Mapping element = elements.get(0);
        elements.set(0, element.with("loadCases", new Node.Sequence(List.copyOf(loadCases), element.location())));
        return List.copyOf(elements);
    }

    private Node.@Nullable Scalar kindOf(List<ParsedRow> rows) {
        Node.Scalar first = null;
        for (ParsedRow row : rows) {
            Node.Scalar kind = row.get("kind");
            if (first == null) {
                first = kind;
            } else if (kind != null && !Spelling.fold(kind.text()).equals(Spelling.fold(first.text()))) {
                String message = "this id is a " + Spelling.quote(first.text()) + " in "
                        + first.location().cell() + "; give each element an id of its own";
                problems.add(new Problem("repeated-name", message, "kind", kind.location()));
            }
        }
        return first;
    }

    private static Node.Mapping identified(Node.Mapping fields, ParsedRow row, Node.@Nullable Scalar kind) {
        var entries = new LinkedHashMap<String, Node>();
        Optional.ofNullable(row.get("id")).ifPresent(id -> entries.put("id", id));
        Optional.ofNullable(kind).ifPresent(name -> entries.put("kind", name));
        entries.putAll(fields.entries());
        return new Node.Mapping(entries, row.location);
    }

    /** Metadata and a material's name have cells of their own, so a load case that leaves those empty keeps them. */
    private static Node.Mapping buildingOn(Node.Mapping element, Node.Mapping loadCase) {
        var entries = new LinkedHashMap<>(loadCase.entries());
        entries.replaceAll((field, value) -> {
            if (!(value instanceof Node.Mapping block)) {
                return value;
            }
            var joined = new LinkedHashMap<>(block.entries());
            if (element.get(field) instanceof Node.Scalar material) {
                joined.putIfAbsent(Step.BASE.name(), material);
            } else if (field.equals(METADATA) && element.get(field) instanceof Node.Mapping metadata) {
                metadata.entries().forEach(joined::putIfAbsent);
            }
            return new Node.Mapping(joined, block.location());
        });
        return new Node.Mapping(entries, loadCase.location());
    }

    /**
     * Only load cases are checked, so a row without one only gives what they share. If it does anything else, it is
     * more likely a load case whose name was forgotten, and must not be dropped.
     */
    private void refuseUnchecked(Node.Mapping element, List<Node.Mapping> loadCases, ElementKind kind) {
        Map<String, String> shared = values(element);
        Set<String> unchecked = new LinkedHashSet<>(shared.keySet());
        boolean inherited = shared.isEmpty();
        for (Node.Mapping loadCase : loadCases) {
            Map<String, String> merged = values(LoadCases.merge(element, loadCase, kind.fields()));
            if (merged.equals(shared)) {
                return;
            }
            unchecked.removeIf(path -> Objects.equals(shared.get(path), merged.get(path)));
            inherited |= merged.size() > values(loadCase).size();
        }
        String remedy = "; name it in `loadCase` to have it checked, or ";
        if (!unchecked.isEmpty()) {
            String path = unchecked.iterator().next();
            String message = "this row has no `loadCase`, and every load case replaces its `" + path
                    + "`, which would go unchecked" + remedy + "empty that cell";
            problems.add(new Problem("unchecked-row", message, path, element.nearest(path)));
        } else if (!inherited) {
            String message =
                    "this row has no `loadCase`, and the load cases take nothing from it" + remedy + "remove it";
            problems.add(new Problem("unchecked-row", message, "loadCase", element.location()));
        } else if (!shared.isEmpty()) {
            notices.accept(
                    Problem.at(
                            element.location(),
                            "shared-row",
                            "a row without `loadCase`, such as this, gives what its element's load cases share, and is not checked by itself"));
        }
    }

    private static Map<String, String> values(Node.Mapping row) {
        var values = new LinkedHashMap<String, String>();
        row.without(List.of("id", "kind", "name", METADATA))
                .entries()
                .forEach((field, node) -> flatten(field, node, values));
        return values;
    }

    private static void flatten(String path, Node node, Map<String, String> values) {
        if (node instanceof Node.Scalar scalar) {
            values.put(path, scalar.text());
        } else if (node instanceof Node.Mapping block) {
            block.entries()
                    .forEach((field, inner) ->
                            flatten(field.equals(Step.BASE.name()) ? path : path + "." + field, inner, values));
        } else if (node instanceof Node.Sequence list) {
            for (int i = 0; i < list.items().size(); i++) {
                flatten(path + "." + (i + 1), list.items().get(i), values);
            }
        }
    }
}
