package dev.proofload.server.submissions;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.server.store.Columns;
import dev.proofload.text.Document;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stores a design as it was read, whatever its format: with the place of each value, and with the reader's complaints,
 * without which a repeated key would pass. Stored data is in this form, so later releases must go on reading it.
 */
final class DocumentCodec {
    private static final ObjectMapper JSON = new ObjectMapper(JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build());
    private static final String MAPPING = "MAPPING";
    private static final String SEQUENCE = "SEQUENCE";

    private DocumentCodec() {}

    /** {@code [name, [[code, message, path, place]…], node]}, where a node is {@code [place, sort, content…]}. */
    static byte[] encode(Document document) {
        return Columns.packed(out -> {
            try (JsonGenerator json = JSON.createGenerator(out)) {
                json.writeStartArray();
                json.writeString(document.name());
                json.writeStartArray();
                for (Problem problem : document.problems()) {
                    json.writeStartArray();
                    json.writeString(problem.code());
                    json.writeString(problem.message());
                    json.writeString(problem.path());
                    write(problem.location(), json);
                    json.writeEndArray();
                }
                json.writeEndArray();
                if (document.root() != null) {
                    write(document.root(), json);
                }
                json.writeEndArray();
            }
        });
    }

    private static void write(Node node, JsonGenerator json) throws IOException {
        json.writeStartArray();
        write(node.location(), json);
        if (node instanceof Node.Mapping mapping) {
            json.writeString(MAPPING);
            for (var entry : mapping.entries().entrySet()) {
                json.writeString(entry.getKey());
                write(entry.getValue(), json);
            }
        } else if (node instanceof Node.Sequence list) {
            json.writeString(SEQUENCE);
            for (Node item : list.items()) {
                write(item, json);
            }
        } else if (node instanceof Node.Scalar scalar) {
            json.writeString(scalar.form().name());
            json.writeString(scalar.text());
        }
        json.writeEndArray();
    }

    private static void write(@Nullable Location location, JsonGenerator json) throws IOException {
        if (location == null) {
            json.writeNull();
        } else {
            json.writeString(location.file());
            json.writeNumber(location.line());
            json.writeString(location.cell());
        }
    }

    static Document decode(byte[] stored) {
        try (JsonParser json = JSON.createParser(Columns.unpacked(stored))) {
            json.nextToken();
            String name = json.nextTextValue();
            var problems = new ArrayList<Problem>();
            json.nextToken();
            while (json.nextToken() == JsonToken.START_ARRAY) {
                problems.add(
                        new Problem(json.nextTextValue(), json.nextTextValue(), json.nextTextValue(), place(json)));
                json.nextToken();
            }
            return new Document(
                    name, json.nextToken() == JsonToken.START_ARRAY ? node(json) : null, List.copyOf(problems));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Node node(JsonParser json) throws IOException {
        Location location = Objects.requireNonNull(place(json));
        String sort = json.nextTextValue();
        if (sort.equals(MAPPING)) {
            var entries = new LinkedHashMap<String, Node>();
            for (String key = json.nextTextValue(); key != null; key = json.nextTextValue()) {
                json.nextToken();
                entries.put(key, node(json));
            }
            return new Node.Mapping(entries, location);
        }
        if (sort.equals(SEQUENCE)) {
            var items = new ArrayList<Node>();
            while (json.nextToken() == JsonToken.START_ARRAY) {
                items.add(node(json));
            }
            return new Node.Sequence(items, location);
        }
        var scalar = new Node.Scalar(json.nextTextValue(), Node.Form.valueOf(sort), location);
        json.nextToken();
        return scalar;
    }

    private static @Nullable Location place(JsonParser json) throws IOException {
        String file = json.nextTextValue();
        // Every value of a design names the same file.
        return file == null ? null : new Location(file.intern(), json.nextIntValue(0), json.nextTextValue());
    }
}
