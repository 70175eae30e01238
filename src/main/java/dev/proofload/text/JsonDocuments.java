package dev.proofload.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads JSON and JSON Lines as a stream of documents. */
public final class JsonDocuments {
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Limits.VALUE_CHARACTERS)
                    .maxNumberLength(Limits.VALUE_CHARACTERS)
                    .maxNameLength(Limits.NAME_CHARACTERS)
                    .build())
            .build();

    private final JsonParser parser;
    private final String file;
    private final int linesBefore;
    private boolean lost;

    private JsonDocuments(JsonParser parser, String file, int linesBefore) {
        this.parser = parser;
        this.file = file;
        this.linesBefore = linesBefore;
    }

    /** Hands over each top-level value, or each item of a top-level list. */
    public static void read(Reader text, String file, String name, Consumer<Document> sink) throws IOException {
        try (JsonParser parser = JSON.createParser(text)) {
            new JsonDocuments(parser, file, 0).readAll(name, sink);
        }
    }

    /** Each line stands alone, so a broken one leaves the others readable. */
    public static void readLines(Reader text, String file, String name, Consumer<Document> sink) throws IOException {
        var lines = new Lines(text, file);
        while (true) {
            String line;
            try {
                line = lines.next();
            } catch (ProblemException tooLong) {
                sink.accept(new Document(name, null, tooLong.problems()));
                continue;
            }
            if (line == null) {
                return;
            }
            try (JsonParser parser = JSON.createParser(line)) {
                new JsonDocuments(parser, file, lines.number() - 1).readAll(name, sink);
            }
        }
    }

    /** Writes a value as it was read. */
    public static void write(Node node, JsonGenerator json) throws IOException {
        if (node instanceof Node.Mapping mapping) {
            json.writeStartObject();
            for (var entry : mapping.entries().entrySet()) {
                json.writeFieldName(entry.getKey());
                write(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (node instanceof Node.Sequence list) {
            json.writeStartArray();
            for (Node item : list.items()) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (node instanceof Node.Scalar scalar) {
            switch (scalar.form()) {
                case TEXT -> json.writeString(scalar.text());
                case NUMBER -> json.writeNumber(scalar.text());
                case FLAG -> json.writeBoolean(Boolean.parseBoolean(scalar.text()));
                case EMPTY -> json.writeNull();
            }
        }
    }

    private void readAll(String name, Consumer<Document> sink) throws IOException {
        for (Document next = next(name); next != null; next = next(name)) {
            sink.accept(next);
            if (lost) {
                return;
            }
        }
    }

    private @Nullable Document next(String name) throws IOException {
        int depth = 0;
        try {
            JsonToken token = parser.nextToken();
            while (token == JsonToken.END_ARRAY
                    || (token == JsonToken.START_ARRAY
                            && parser.getParsingContext().getNestingDepth() == 1)) {
                token = parser.nextToken();
            }
            depth = parser.getParsingContext().getNestingDepth() - (token != null && token.isStructStart() ? 1 : 0);
            var builder = new TreeBuilder();
            return token == null ? null : builder.document(name, value(here(), 0, builder));
        } catch (StreamConstraintsException e) {
            lost = true;
            return new Document(name, null, TreeBuilder.tooLong(reached()).problems());
        } catch (JsonProcessingException e) {
            lost = true;
            String cause = String.valueOf(e.getOriginalMessage())
                    .replaceFirst("(?s)( ?\\((start marker|for |not recognized)|: enable `).*", "");
            return Document.broken(
                    name,
                    Problem.at(
                            reached(), "syntax", "not valid JSON: " + cause + "; check commas, quotes and brackets"));
        } catch (ProblemException e) {
            lost = !skipTo(depth);
            return new Document(name, null, e.problems());
        }
    }

    /** Passes over the rest of a design that is too large. False if it does not end soon, or is broken. */
    private boolean skipTo(int depth) throws IOException {
        try {
            long last = parser.currentLocation().getCharOffset() + Limits.DESIGN_CHARACTERS;
            while (parser.getParsingContext().getNestingDepth() > depth) {
                if (parser.nextToken() == null || parser.currentLocation().getCharOffset() > last) {
                    return false;
                }
                parser.finishToken();
            }
            return true;
        } catch (JsonProcessingException broken) {
            return false;
        }
    }

    private Node value(Location location, int depth, TreeBuilder builder) throws IOException {
        builder.open(depth, location);
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            var entries = new LinkedHashMap<String, Node>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                Location keyLocation = here();
                parser.nextToken();
                builder.put(entries, key, value(keyLocation, depth + 1, builder));
            }
            return new Node.Mapping(entries, location);
        }
        if (token == JsonToken.START_ARRAY) {
            var items = new ArrayList<Node>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(here(), depth + 1, builder));
            }
            return new Node.Sequence(items, location);
        }
        Node.Form form =
                switch (token) {
                    case VALUE_NULL -> Node.Form.EMPTY;
                    case VALUE_TRUE, VALUE_FALSE -> Node.Form.FLAG;
                    case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Node.Form.NUMBER;
                    default -> Node.Form.TEXT;
                };
        return builder.scalar(parser.getText(), form, location);
    }

    private Location reached() {
        return new Location(file, linesBefore + parser.currentLocation().getLineNr());
    }

    private Location here() {
        return new Location(file, linesBefore + parser.currentTokenLocation().getLineNr());
    }
}
