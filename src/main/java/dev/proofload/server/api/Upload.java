package dev.proofload.server.api;

import dev.proofload.input.InputFormat;
import dev.proofload.input.Inputs;
import dev.proofload.text.Document;
import java.io.InputStream;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A design file as it arrives.
 *
 * @param format absent if only the content can tell
 */
public record Upload(
        InputStream bytes, String fileName, @Nullable InputFormat format) {
    private static final String UNNAMED = "design";

    /** What clients send when nobody has told them a type, and what Windows calls any table. */
    private static final Set<String> UNTELLING =
            Set.of("", "*", "octet-stream", "plain", "www-form-urlencoded", "vnd.ms-excel");

    /** The subtypes that are not simply a file's extension. */
    private static final Map<String, String> EXTENSIONS = Map.of(
            "jsonlines", "jsonl",
            "tab-separated-values", "tsv",
            "vnd.openxmlformats-officedocument.spreadsheetml.sheet", "xlsx");

    /** The content type settles the format; failing that, the file's name. */
    public static Upload of(InputStream bytes, @Nullable String fileName, @Nullable String contentType) {
        String name = Objects.requireNonNullElse(Given.optionalName("file", fileName), UNNAMED);
        String subtype = Objects.toString(contentType, "")
                .toLowerCase(Locale.ROOT)
                .replaceFirst(";.*", "")
                .replaceFirst("^.*/(x-)?(.*\\+)?", "")
                .strip();
        if (UNTELLING.contains(subtype)) {
            return new Upload(bytes, name, InputFormat.ofFileName(name));
        }
        InputFormat format = InputFormat.ofFileName("." + EXTENSIONS.getOrDefault(subtype, subtype));
        if (format == null) {
            throw new Refusal(
                    415,
                    "unsupported-media-type",
                    "the body must be the design file itself, one of " + String.join(", ", InputFormat.allExtensions())
                            + ", with a `Content-Type` such as application/yaml");
        }
        return new Upload(bytes, name, format);
    }

    public Upload from(InputStream otherBytes) {
        return new Upload(otherBytes, fileName, format);
    }

    /** Hands over each design. One without a name of its own takes the file's. */
    public void read(Consumer<Document> sink) {
        Inputs.read(bytes, fileName, Inputs.designName(fileName.replaceFirst(".*[/\\\\](?=.)", "")), format, sink);
    }
}
