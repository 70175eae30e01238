package dev.proofload.design;

import dev.proofload.fields.Binder;
import dev.proofload.tables.Table;
import dev.proofload.tables.Tables;
import dev.proofload.text.Node;
import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The named materials of every table called {@code materials}, whichever pack holds it. */
public final class MaterialLibrary {
    private static final List<String> NOT_PROPERTIES = List.of("name", "source");

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** A material with the fields that gave it, which another material can build on. */
    record Entry(String name, Node.Mapping fields, Material material) {}

    /** Throws {@link ProblemException} if a row is wrong or a name is repeated. */
    public MaterialLibrary(Tables tables) {
        var binder = new Binder(tables, (node, path, unused) -> null);
        tables.byName().values().stream()
                .filter(table -> table.name().endsWith("/materials"))
                .flatMap(table -> table.rows().stream())
                .forEach(row -> add(row, binder));
        ProblemException.throwIfAny(binder.problems());
    }

    private void add(Table.Row row, Binder binder) {
        String name = row.text("name");
        var cells = new LinkedHashMap<String, Node>();
        row.typed().forEach((column, text) -> cells.put(column, new Node.Scalar(text, Node.Form.TEXT, row.location())));
        Node.Mapping fields = new Node.Mapping(cells, row.location()).without(NOT_PROPERTIES);
        if (binder.bind(Material.DECLARATION, fields, "", List.of()) instanceof Material material) {
            Entry first = entries.putIfAbsent(Spelling.fold(name), new Entry(name, fields, material));
            if (first != null) {
                String message = "the material " + Spelling.quote(name) + " is already at " + first.fields.location()
                        + "; rename one";
                binder.report("table", "name", row.location(), message);
            }
        }
    }

    public List<String> names() {
        return entries.values().stream().map(Entry::name).toList();
    }

    @Nullable
    Entry find(String name) {
        return entries.get(Spelling.fold(name));
    }
}
