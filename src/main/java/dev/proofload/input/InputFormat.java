package dev.proofload.input;

import dev.proofload.input.grid.UnreadableFile;
import dev.proofload.input.grid.WorkbookGrid;
import dev.proofload.input.tabular.TabularDocuments;
import dev.proofload.text.Decoding;
import dev.proofload.text.Document;
import dev.proofload.text.JsonDocuments;
import dev.proofload.text.Problem;
import dev.proofload.text.YamlDocuments;
import java.io.BufferedInputStream;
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
    JSON_LINES("jsonl", "ndjson"),
    CSV("csv", "tsv"),
    XLSX("xlsx", "xlsm");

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
        byte[] sample = peek(bytes, SAMPLE);
        if (WorkbookGrid.looksLikeOne(sample)) {
            return XLSX;
        }
        // What is left is the same in every encoding.
        String start = new String(sample, StandardCharsets.ISO_8859_1)
                .replaceAll("[^\\t\\r\\n -~]", "")
                .stripLeading();
        if (Pattern.compile("(\\[\\s*)?\\{\\s*\"").matcher(start).lookingAt()) {
            return Pattern.compile("\\{[^\\r\\n]*[\\r\\n]\\s*\\{\"")
                            .matcher(start)
                            .lookingAt()
                    ? JSON_LINES
                    : JSON;
        }
        return TabularDocuments.hasHeader(start) ? CSV : YAML;
    }

    private static byte[] peek(BufferedInputStream bytes, int count) throws IOException {
        bytes.mark(count);
        byte[] start = bytes.readNBytes(count);
        bytes.reset();
        return start;
    }

    /** As the method below, for a caller with no use for notices. YAML and JSON give none. */
    public void read(InputStream bytes, String file, String name, Consumer<Document> sink) throws IOException {
        read(bytes, file, name, sink, notice -> {});
    }

    /**
     * Hands over each design of the input.
     *
     * @param file what to call the input in messages
     * @param name what to call a design that has no name
     * @param notices told of what was passed over, such as a sheet without a header
     */
    public void read(InputStream input, String file, String name, Consumer<Document> sink, Consumer<Problem> notices)
            throws IOException {
        var bytes = new BufferedInputStream(input);
        // Windows labels CSV and workbooks alike, and people rename them.
        InputFormat format = this == CSV && WorkbookGrid.looksLikeOne(peek(bytes, Integer.BYTES)) ? XLSX : this;
        try {
            switch (format) {
                case YAML -> YamlDocuments.read(Decoding.reader(bytes), file, name, sink);
                case JSON -> JsonDocuments.read(Decoding.reader(bytes), file, name, sink);
                case JSON_LINES -> JsonDocuments.readLines(Decoding.reader(bytes), file, name, sink);
                case CSV -> TabularDocuments.readText(bytes, file, name, sink, notices);
                case XLSX -> TabularDocuments.readWorkbook(bytes, file, name, sink, notices);
            }
        } catch (CharacterCodingException e) {
            sink.accept(Document.broken(name, Decoding.undecodable(file)));
        } catch (UnreadableFile e) {
            sink.accept(Document.broken(name, e.problem()));
        }
    }
}
