package dev.proofload.server.web.results;

import dev.proofload.text.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/** A user's fields, flattened and named as a spreadsheet's header names them: {@code loads.1.force}. */
public final class Typed {
    private Typed() {}

    public static Map<String, String> fields(Node node) {
        var fields = new LinkedHashMap<String, String>();
        add("", node, fields);
        return fields;
    }

    private static void add(String path, Node node, Map<String, String> fields) {
        String prefix = path.isEmpty() ? "" : path + ".";
        if (node instanceof Node.Mapping mapping && !mapping.entries().isEmpty()) {
            mapping.entries().forEach((key, value) -> add(prefix + key, value, fields));
        } else if (node instanceof Node.Sequence list && !list.items().isEmpty()) {
            for (int i = 0; i < list.items().size(); i++) {
                add(prefix + (i + 1), list.items().get(i), fields);
            }
        } else if (!path.isEmpty()) {
            // An empty block can switch a check on, so it must show.
            fields.put(path, node instanceof Node.Scalar scalar ? scalar.text() : "(empty)");
        }
    }
}
