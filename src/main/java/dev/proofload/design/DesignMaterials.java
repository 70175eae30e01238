package dev.proofload.design;

import dev.proofload.fields.Binder;
import dev.proofload.fields.Named;
import dev.proofload.tables.Tables;
import dev.proofload.text.Limits;
import dev.proofload.text.Node;
import dev.proofload.text.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Resolves what a design writes for a material: a local name, a library name, or properties over a base. */
final class DesignMaterials implements Named.Source {
    private static final String BASE = "base";
    private static final int LONGEST_CHAIN = 20;

    /** In the order in which a base supplies them. */
    private static final List<String> ELASTIC = List.of("elasticModulus", "poissonRatio", "shearModulus");

    private final MaterialLibrary library;
    private final Tables tables;
    private final Map<String, String> localNames = new LinkedHashMap<>();
    private final Map<String, Node> localNodes = new HashMap<>();
    private final Map<String, Optional<MaterialLibrary.Entry>> resolved = new HashMap<>();
    private final Deque<String> resolving = new ArrayDeque<>();

    DesignMaterials(MaterialLibrary library, Tables tables) {
        this.library = library;
        this.tables = tables;
    }

    /** Reads the design's own materials, used or not. */
    void define(Node.Mapping materials, Binder binder) {
        materials.entries().forEach((name, node) -> {
            String first = localNames.putIfAbsent(Spelling.fold(name), name);
            if (first != null) {
                String message = Spelling.quote(name) + " differs from " + Spelling.quote(first)
                        + " only in case or punctuation; rename one";
                binder.report("repeated-key", "materials." + name, node.location(), message);
            }
            localNodes.putIfAbsent(Spelling.fold(name), node);
        });
        localNames.keySet().stream()
                .takeWhile(key -> binder.problems().size() <= Limits.ERRORS)
                .forEach(key -> local(key, binder));
    }

    @Override
    public @Nullable Record resolve(Node node, String path, Binder binder) {
        MaterialLibrary.Entry entry = read(node, path, binder);
        return entry == null ? null : entry.material().at(path);
    }

    private MaterialLibrary.@Nullable Entry read(Node node, String path, Binder binder) {
        if (!(node instanceof Node.Mapping own)) {
            return named(node, path, binder);
        }
        Node baseName = own.get(BASE);
        MaterialLibrary.Entry base = baseName == null ? null : named(baseName, path + "." + BASE, binder);
        Node.Mapping fields = base == null ? own : over(base.fields(), own);
        var inner = new Binder(tables, this);
        Record material = inner.bind(Material.DECLARATION, fields, path + ".", List.of(BASE));
        binder.problems().addAll(inner.problems());
        return material == null || (baseName != null && base == null)
                ? null
                : new MaterialLibrary.Entry(path, fields, (Material) material);
    }

    private MaterialLibrary.@Nullable Entry named(Node node, String path, Binder binder) {
        if (!(node instanceof Node.Scalar name)) {
            binder.report("invalid-value", path, node.location(), "a material's name is needed here");
            return null;
        }
        String key = Spelling.fold(name.text());
        if (localNodes.containsKey(key) && !resolving.contains(key) && resolving.size() < LONGEST_CHAIN) {
            return local(key, binder);
        }
        // `A36: {base: A36}` builds on the library's material of the same name.
        MaterialLibrary.Entry entry =
                !localNodes.containsKey(key) || key.equals(resolving.peek()) ? library.find(key) : null;
        if (entry == null) {
            List<String> known = Stream.concat(localNames.values().stream(), library.names().stream())
                    .toList();
            String message = localNodes.containsKey(key)
                    ? "the bases of " + Spelling.quote(name.text())
                            + " run in a circle, or too deep; start from a library material"
                    : "unknown material " + Spelling.quote(name.text()) + "; " + Spelling.remedy(name.text(), known);
            binder.report("unknown-material", path, node.location(), message);
        }
        return entry;
    }

    private MaterialLibrary.@Nullable Entry local(String key, Binder binder) {
        Optional<MaterialLibrary.Entry> known = resolved.get(key);
        if (known == null) {
            resolving.push(key);
            known = Optional.ofNullable(
                    read(Objects.requireNonNull(localNodes.get(key)), "materials." + localNames.get(key), binder));
            resolving.pop();
            resolved.put(key, known);
        }
        return known.orElse(null);
    }

    /** The material's own elastic constants come first, then the base's, until two are known. */
    private static Node.Mapping over(Node.Mapping base, Node.Mapping own) {
        var fields = new LinkedHashMap<>(own.entries());
        boolean ownConstants = ELASTIC.stream().anyMatch(fields::containsKey);
        base.without(ELASTIC).entries().forEach(fields::putIfAbsent);
        for (String constant : ELASTIC) {
            Node inherited = base.get(constant);
            if (inherited != null
                    && (!ownConstants
                            || ELASTIC.stream().filter(fields::containsKey).count() < 2)) {
                fields.putIfAbsent(constant, inherited);
            }
        }
        return new Node.Mapping(fields, own.location());
    }
}
