package dev.proofload.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value read from a file of any format, as typed and with its place. Nothing is converted yet. */
public sealed interface Node {
    Location location();

    /** What the file's own syntax made of a scalar. Only free metadata, which is returned untouched, needs it. */
    enum Form {
        TEXT,
        NUMBER,
        FLAG,
        EMPTY
    }

    /** A single value. */
    record Scalar(String text, Form form, Location location) implements Node {}

    /** A list. */
    record Sequence(List<Node> items, Location location) implements Node {}

    /** Named values in the file's order. */
    record Mapping(Map<String, Node> entries, Location location) implements Node {
        public @Nullable Node get(String key) {
            return entries.get(key);
        }

        /** The text under a key, if that is a single value and not empty. */
        public @Nullable String text(String key) {
            return get(key) instanceof Scalar scalar && scalar.form() != Form.EMPTY ? scalar.text() : null;
        }

        /** The value at a path such as {@code loads.1.force}, where lists count from 1. */
        public @Nullable Node find(String path) {
            Node node = get(path);
            if (node != null || path.indexOf('.') < 0) {
                return node;
            }
            node = this;
            for (String step : path.split("\\.", -1)) {
                if (node instanceof Sequence list && step.matches("[1-9]\\d{0,8}")) {
                    int index = Integer.parseInt(step) - 1;
                    node = index < list.items().size() ? list.items().get(index) : null;
                } else {
                    node = node instanceof Mapping mapping ? mapping.get(step) : null;
                }
            }
            return node;
        }

        /** Where the value at a path stands or, if there is none, the nearest block that would hold it. */
        public Location nearest(String path) {
            Node node = find(path);
            if (node != null) {
                return node.location();
            }
            int dot = path.lastIndexOf('.');
            return dot < 0 ? location : nearest(path.substring(0, dot));
        }

        public Mapping without(Collection<String> keys) {
            var rest = new LinkedHashMap<>(entries);
            keys.forEach(rest::remove);
            return new Mapping(rest, location);
        }

        public Mapping with(String key, Node value) {
            var changed = new LinkedHashMap<>(entries);
            changed.put(key, value);
            return new Mapping(changed, location);
        }
    }
}
