package dev.proofload.input;

import dev.proofload.text.Decoding;
import dev.proofload.text.Document;
import dev.proofload.text.JsonDocuments;
import dev.proofload.text.YamlDocuments;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A format of design files. */
@SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
public enum InputFormat {
    YAML("yaml", "yml"),
    JSON("json"),
    JSON_LINES("jsonl", "ndjson");

    private static final int SAMPLE = 1 << 20;

    private final List<String> extensions;

    InputFormat(String... extensions) {
        this.extensions = List.of(extensions);
    }

    public static @Nullable InputFormat ofFileName(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> format.extensions.contains(extension))
                .findFirst()
                .orElse(null);
    }

    public static List<String> allExtensions() {
        return Stream.of(values())
                .flatMap(format -> format.extensions.stream())
                .map(extension -> "." + extension)
                .toList();
    }

    /** For input without a telling name. What opens with a brace or bracket and a quoted key is JSON. */
    static InputFormat guess(BufferedInputStream bytes) throws IOException {
        bytes.mark(SAMPLE);
        String start = new String(bytes.readNBytes(SAMPLE), StandardCharsets.ISO_8859_1)
                .replaceAll("[^\\t\\n -~]", "")
                .stripLeading();
        bytes.reset();
        if (!Pattern.compile("(\\[\\s*)?\\{\\s*\"").matcher(start).lookingAt()) {
            return YAML;
        }
        return Pattern.compile("\\{[^\\n]*\\n\\s*\\{\"").matcher(start).lookingAt() ? JSON_LINES : JSON;
    }

    /**
     * Hands over each design of the input.
     *
     * @param file what to call the input in messages
     * @param name what to call a design that has no name
     */
    public void read(InputStream bytes, String file, String name, Consumer<Document> sink) throws IOException {
        try {
            BufferedReader text = Decoding.reader(bytes);
            switch (this) {
                case YAML -> YamlDocuments.read(text, file, name, sink);
                case JSON -> JsonDocuments.read(text, file, name, sink);
                case JSON_LINES -> JsonDocuments.readLines(text, file, name, sink);
            }
        } catch (CharacterCodingException e) {
            sink.accept(Document.broken(name, Decoding.undecodable(file)));
        }
    }
}
