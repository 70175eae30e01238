package dev.proofload.rules.source;

import dev.proofload.fields.Choices;
import dev.proofload.text.Document;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import dev.proofload.text.YamlDocuments;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A pack's manifest.
 *
 * @param editions the default first; empty if the pack has none
 * @param omits what the pack leaves out
 * @param notes what a reviewer should know about its sources
 */
public record Pack(String name, String title, List<String> editions, Use use, List<String> omits, List<String> notes) {
    public static final String METHOD = "method";
    public static final String MANIFEST = "pack.yaml";
    public static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*+");

    private static final List<String> FIELDS = List.of("title", "editions", "use", "omits", "notes");

    /** When a pack is in force. */
    public enum Use {
        /** Whatever the design says. */
        ALWAYS,
        /** Unless the design lists its standards without it. */
        DEFAULT,
        /** Only where it is named. */
        OPT_IN
    }

    static Pack read(String name, RuleFiles.File file) {
        var start = new Location(file.shownAs(), 1);
        List<Document> documents = YamlDocuments.parse(file.text(), file.shownAs(), 1, name);
        documents.forEach(document -> ProblemException.throwIfAny(document.problems()));
        if (documents.size() != 1 || !(documents.get(0).root() instanceof Node.Mapping fields)) {
            throw fault(start, "a manifest is one block with the fields " + String.join(", ", FIELDS));
        }
        fields.without(FIELDS).entries().forEach((key, value) -> {
            throw fault(value.location(), "unknown field " + Spelling.quote(key) + "; " + Spelling.remedy(key, FIELDS));
        });
        String title = fields.text("title");
        if (title == null) {
            throw fault(start, "`title` is missing; add it");
        }
        Use use = Stream.of(Use.values())
                .filter(choice -> Choices.name(choice).equals(fields.text("use")))
                .findFirst()
                .orElseThrow(() -> fault(fields.nearest("use"), "`use` must be default, opt-in or always"));
        if (name.equals(METHOD) && use != Use.ALWAYS) {
            throw fault(fields.nearest("use"), "the pack `method` cannot be switched off; write `use: always`");
        }
        return new Pack(name, title, texts(fields, "editions"), use, texts(fields, "omits"), texts(fields, "notes"));
    }

    private static List<String> texts(Node.Mapping fields, String key) {
        Node node = fields.get(key);
        if (node == null) {
            return List.of();
        }
        if (node instanceof Node.Sequence list && list.items().stream().allMatch(Node.Scalar.class::isInstance)) {
            return list.items().stream()
                    .map(item -> ((Node.Scalar) item).text())
                    .toList();
        }
        throw fault(node.location(), "`" + key + "` must be a list of texts; quote a text that holds a colon");
    }

    private static ProblemException fault(Location location, String message) {
        return new ProblemException(Problem.at(location, "manifest", message));
    }

    /** Empty if the pack has no editions. */
    public String defaultEdition() {
        return editions.isEmpty() ? "" : editions.get(0);
    }
}
