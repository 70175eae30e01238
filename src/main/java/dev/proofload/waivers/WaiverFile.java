package dev.proofload.waivers;

import dev.proofload.input.InputFormat;
import dev.proofload.result.Waiver;
import dev.proofload.text.Document;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a list of waivers in YAML or JSON. One faulty waiver refuses the whole file. */
public final class WaiverFile {
    private static final List<String> FIELDS =
            List.of("design", "revision", "element", "loadCase", "rule", "who", "why", "until", "maxUtilization");
    private static final String LIST = "waivers";

    private final Map<Grant, Location> grants = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    private WaiverFile() {}

    /** The waivers in the file's order, each with its place. Throws {@link ProblemException}. */
    public static Map<Grant, Location> read(Path file) {
        var reader = new WaiverFile();
        InputFormat format = file.toString().endsWith(".json") ? InputFormat.JSON : InputFormat.YAML;
        try (InputStream bytes = Files.newInputStream(file)) {
            format.read(bytes, file.toString(), LIST, reader::document);
        } catch (IOException e) {
            throw ProblemException.of(file.toString(), e);
        }
        ProblemException.throwIfAny(reader.problems);
        return reader.grants;
    }

    private void document(Document document) {
        problems.addAll(document.problems());
        Node root = document.root();
        if (root instanceof Node.Mapping outer
                && outer.entries().size() == 1
                && outer.get(LIST) instanceof Node.Sequence list) {
            list.items().forEach(this::waiver);
        } else if (root != null) {
            waiver(root);
        }
    }

    private void waiver(Node item) {
        if (!(item instanceof Node.Mapping node)) {
            problems.add(Problem.at(
                    item.location(), "invalid-value", "a waiver is a block of fields: " + String.join(", ", FIELDS)));
            return;
        }
        for (String key : node.entries().keySet()) {
            if (!FIELDS.contains(key)) {
                String remedy = Spelling.remedy(key, FIELDS);
                report(node, key, "unknown-field", "unknown field " + Spelling.quote(key) + "; " + remedy);
            }
        }
        String design = exact(node, "design", required(node, "design", "the design's number"));
        String rule = exact(node, "rule", required(node, "rule", "the rule's id, such as asme-viii-1/ug-27c1"));
        String revision = exact(node, "revision", optional(node, "revision"));
        String element = exact(node, "element", optional(node, "element"));
        String loadCase = exact(node, "loadCase", optional(node, "loadCase"));
        String who = required(node, "who", "the person who accepts the finding");
        String why = required(node, "why", "the reason");
        LocalDate until = until(node);
        Double ceiling = ceiling(node);
        if (design != null && rule != null && who != null && why != null) {
            var waiver = new Waiver(who, why, until, ceiling);
            grants.putIfAbsent(new Grant(design, revision, element, loadCase, rule, waiver), node.location());
        }
    }

    private @Nullable LocalDate until(Node.Mapping node) {
        String text = required(node, "until", "the last day on which it holds, as year-month-day");
        try {
            return text == null ? null : LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            report(
                    node,
                    "until",
                    "invalid-value",
                    Spelling.quote(text + "") + " is not a date; write it like 2030-06-30");
            return null;
        }
    }

    /** At most two whole digits: 105 is a percentage without its sign, and would waive anything. */
    private @Nullable Double ceiling(Node.Mapping node) {
        String text = optional(node, "maxUtilization");
        if (text == null) {
            return null;
        }
        if (!text.matches("\\d{1,2}(\\.\\d{1,20})?") || Double.parseDouble(text) <= 0) {
            report(
                    node,
                    "maxUtilization",
                    "invalid-value",
                    Spelling.quote(text) + " is not a ratio above 0 and below 100; write 1.05 for 105%");
            return null;
        }
        return Double.valueOf(text);
    }

    private @Nullable String exact(Node.Mapping node, String field, @Nullable String name) {
        if (name != null && (name.equals("*") || name.endsWith("/*"))) {
            report(node, field, "invalid-value", "there are no wildcards; write one waiver for each finding");
        }
        return name;
    }

    private @Nullable String required(Node.Mapping node, String field, String about) {
        if (node.get(field) == null) {
            report(node, field, "missing-field", "`" + field + "` is missing (" + about + "); add it");
        }
        return optional(node, field);
    }

    /** An empty field is refused, since leaving one out widens the waiver. */
    private @Nullable String optional(Node.Mapping node, String field) {
        String text = node.text(field);
        if (node.get(field) != null && (text == null || text.isBlank())) {
            report(node, field, "invalid-value", "`" + field + "` needs a single value");
            return null;
        }
        return text;
    }

    private void report(Node.Mapping node, String field, String code, String message) {
        problems.add(new Problem(code, message, field, node.nearest(field)));
    }
}
