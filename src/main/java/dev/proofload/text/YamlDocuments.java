package dev.proofload.text;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;

/** Reads YAML. Each document is parsed by itself, so broken syntax in one leaves the others readable. */
public final class YamlDocuments {
    private final YamlValues values;
    private final String name;
    private boolean inList;
    private boolean broken;

    private YamlDocuments(YamlValues values, String name) {
        this.values = values;
        this.name = name;
    }

    /** Hands over each document, or each item of a document that is a list. */
    public static void read(Reader text, String file, String name, Consumer<Document> sink) throws IOException {
        read(text, file, 1, name, sink);
    }

    /** The documents of a short text. */
    public static List<Document> parse(String text, String file, int firstLine, String name) {
        var documents = new ArrayList<Document>();
        try {
            read(new StringReader(text), file, firstLine, name, documents::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return documents;
    }

    private static void read(Reader text, String file, int firstLine, String name, Consumer<Document> sink)
            throws IOException {
        var chunks = new YamlChunks(text, file, firstLine);
        for (int line = firstLine; line > 0; line = chunks.advance()) {
            var reader = new YamlDocuments(new YamlValues(chunks, file, line), name);
            for (Document next = reader.next(); next != null; next = reader.next()) {
                sink.accept(next);
            }
        }
    }

    private @Nullable Document next() throws IOException {
        if (broken) {
            return null;
        }
        broken = true;
        try {
            Document document = parseNext();
            broken = false;
            return document;
        } catch (MarkedYAMLException e) {
            String context = e.getContext() == null || e.getContextMark() == null
                    ? ""
                    : " (" + e.getContext() + " that starts on line "
                            + values.at(e.getContextMark()).line() + ")";
            return invalid(values.at(e.getProblemMark()), e.getProblem() + context);
        } catch (YAMLException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            return invalid(values.at(null), String.valueOf(e.getMessage()));
        } catch (NumberFormatException e) {
            return invalid(values.at(null), "an escape after a backslash names no character");
        } catch (ProblemException e) {
            return new Document(name, null, e.problems());
        }
    }

    private @Nullable Document parseNext() {
        values.take(Event.ID.StreamStart);
        while (inList || values.take(Event.ID.DocumentStart)) {
            inList = inList || values.take(Event.ID.SequenceStart);
            Document document = inList && values.comes(Event.ID.SequenceEnd) ? null : values.document(name);
            boolean nothing = !inList
                    && document != null
                    && document.root() instanceof Node.Scalar scalar
                    && scalar.form() == Node.Form.EMPTY;
            // A badly indented line ends a design early, so what follows must parse before the design is handed over.
            inList = inList && !values.take(Event.ID.SequenceEnd);
            if (!inList) {
                values.endDocument();
            }
            if (document != null && !nothing) {
                return document;
            }
        }
        return null;
    }

    private Document invalid(Location location, String cause) {
        String message = "not valid YAML: " + cause + "; check indentation, quotes and brackets";
        return Document.broken(name, Problem.at(location, "syntax", message));
    }
}
