package dev.proofload.design;

import dev.proofload.fields.Binder;
import dev.proofload.tables.Tables;
import dev.proofload.text.Digest;
import dev.proofload.text.Document;
import dev.proofload.text.Limits;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a document into a design, with every fault that can be seen before analysing it. */
public final class DesignReader {
    public static final List<String> FIELDS =
            List.of("design", "revision", "title", "standards", "materials", "elements", "metadata");

    private final Map<String, ElementKind> kinds;
    private final Tables tables;
    private final MaterialLibrary library;

    public DesignReader(Map<String, ElementKind> kinds, Tables tables, MaterialLibrary library) {
        this.kinds = kinds;
        this.tables = tables;
        this.library = library;
    }

    public Design read(Document given) {
        Document document = DesignSize.bounded(given);
        var materials = new DesignMaterials(library, tables);
        var errors = new Binder(tables, materials);
        errors.problems().addAll(document.problems());
        Node root = document.root();
        String digest = digest(root);
        if (!(root instanceof Node.Mapping node)) {
            if (root != null) {
                errors.report(
                        "invalid-value", "", root.location(), "a design is a block of fields, with a list `elements`");
            }
            return new Design(document.name(), null, null, null, List.of(), null, digest, null, errors.problems());
        }
        boolean misspelt = errors.reportUnknown(node, FIELDS, List.of(), "").contains("elements");
        String name = Objects.requireNonNullElse(text(node, "design", errors), document.name());
        String revision = text(node, "revision", errors);
        String title = text(node, "title", errors);
        List<Node.Scalar> standards = standards(node.get("standards"), errors);
        if (node.get("materials") instanceof Node.Mapping local) {
            materials.define(local, errors);
        } else if (!isEmpty(node.get("materials"))) {
            errors.report(
                    "invalid-value",
                    "materials",
                    node.nearest("materials"),
                    "name each material, as in {plate: {base: SA-516-70}}");
        }
        var reader = new ElementReader(kinds, tables, materials, errors);
        if (node.get("elements") instanceof Node.Sequence list && !list.items().isEmpty()) {
            for (int i = 0; i < list.items().size() && errors.problems().size() <= Limits.ERRORS; i++) {
                reader.read(list.items().get(i), "elements." + (i + 1));
            }
        } else if (!misspelt) {
            errors.report(
                    "no-elements",
                    "elements",
                    node.nearest("elements"),
                    "the design has no elements; list at least one under `elements`");
        }
        return new Design(
                name,
                revision,
                title,
                standards,
                reader.elements(),
                node.get("metadata"),
                digest,
                node.location(),
                withoutEchoes(errors.problems(), document.problems()));
    }

    /** A cell that the file's reader refused is left out of the design, but its field is not missing. */
    private static List<Problem> withoutEchoes(List<Problem> all, List<Problem> ofReader) {
        if (ofReader.isEmpty()
                || ofReader.stream().noneMatch(problem -> problem.code().matches("invalid-value|unknown-field"))) {
            return all;
        }
        Stream<Problem> later = all.stream().skip(ofReader.size());
        return Stream.concat(
                        ofReader.stream(),
                        later.filter(problem -> !problem.code().equals("missing-field")))
                .toList();
    }

    private static boolean isEmpty(@Nullable Node node) {
        return node == null || (node instanceof Node.Scalar scalar && scalar.form() == Node.Form.EMPTY);
    }

    private static @Nullable String text(Node.Mapping node, String field, Binder errors) {
        if (node.text(field) == null && !isEmpty(node.get(field))) {
            errors.report("invalid-value", field, node.nearest(field), "text is needed here, not a list or a block");
        }
        return node.text(field);
    }

    private static @Nullable List<Node.Scalar> standards(@Nullable Node node, Binder errors) {
        if (node == null) {
            return null;
        }
        var packs = new ArrayList<Node.Scalar>();
        for (Node item : node instanceof Node.Sequence list ? list.items() : List.of(node)) {
            if (item instanceof Node.Scalar pack && !isEmpty(pack)) {
                packs.add(pack);
            } else {
                errors.report(
                        "invalid-value",
                        "standards",
                        item.location(),
                        "list packs by name, as in [asme-viii-1, aisc-360@2022]");
            }
        }
        return packs;
    }

    /** Covers what was typed, but not layout, comments, the order of fields or the file's format. */
    public static String digest(@Nullable Node root) {
        var canonical = new StringBuilder();
        if (root != null) {
            append(root, canonical);
        }
        return new Digest().add(canonical.toString()).labelled();
    }

    private static void append(Node node, StringBuilder out) {
        if (node instanceof Node.Scalar scalar) {
            out.append(scalar.text().length()).append(':').append(scalar.text());
        } else if (node instanceof Node.Sequence list) {
            out.append('[');
            list.items().forEach(item -> append(item, out));
            out.append(']');
        } else if (node instanceof Node.Mapping mapping) {
            out.append('{');
            new TreeMap<>(mapping.entries())
                    .forEach((key, value) ->
                            append(value, out.append(key.length()).append(':').append(key)));
            out.append('}');
        }
    }
}
