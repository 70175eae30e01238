package dev.proofload.server.web.designs;

import dev.proofload.server.web.results.Typed;
import dev.proofload.text.Document;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields that differ between two inputs. Elements are paired by id, so moving one changes nothing. */
public final class InputChanges {
    private static final Node NOTHING = new Node.Mapping(Map.of(), new Location("", 0));

    /**
     * A field as typed, absent on the side that does not give it.
     *
     * @param element empty for a field of the design itself
     */
    public record FieldChange(
            String element,
            String field,
            @Nullable String before,
            @Nullable String after) {}

    private InputChanges() {}

    static List<FieldChange> between(Document before, Document after) {
        Map<String, Node> old = parts(before);
        Map<String, Node> now = parts(after);
        return union(now, old)
                .flatMap(id -> fields(id, old.getOrDefault(id, NOTHING), now.getOrDefault(id, NOTHING)))
                .toList();
    }

    private static Stream<FieldChange> fields(String element, Node before, Node after) {
        Map<String, String> old = Typed.fields(before);
        Map<String, String> now = Typed.fields(after);
        return union(now, old)
                .filter(field -> !Objects.equals(old.get(field), now.get(field)))
                .map(field -> new FieldChange(element, field, old.get(field), now.get(field)));
    }

    /** The design's own fields under the empty name, and each element under its id. */
    private static Map<String, Node> parts(Document document) {
        var parts = new LinkedHashMap<String, Node>();
        if (document.root() instanceof Node.Mapping design
                && design.get("elements") instanceof Node.Sequence elements) {
            parts.put("", design.without(List.of("elements")));
            for (Node element : elements.items()) {
                String id = element instanceof Node.Mapping fields ? Objects.toString(fields.text("id"), "") : "";
                // An invalid design may leave out or repeat an id, and must still show all its fields.
                parts.put(parts.containsKey(id) ? id + " (element " + parts.size() + ")" : id, element);
            }
        } else {
            parts.put("", Objects.requireNonNullElse(document.root(), NOTHING));
        }
        return parts;
    }

    static <K> Stream<K> union(Map<K, ?> first, Map<K, ?> second) {
        return Stream.concat(first.keySet().stream(), second.keySet().stream().filter(key -> !first.containsKey(key)));
    }
}
