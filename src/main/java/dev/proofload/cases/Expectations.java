package dev.proofload.cases;

import dev.proofload.fields.Binder;
import dev.proofload.kinds.Kinds;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Margin;
import dev.proofload.result.Status;
import dev.proofload.result.Verdict;
import dev.proofload.rules.RuleInfo;
import dev.proofload.rules.RuleSet;
import dev.proofload.text.BadValue;
import dev.proofload.text.Location;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.Spelling;
import dev.proofload.units.Datum;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Compares the {@code expect} list of one case with its design's result. */
final class Expectations {
    static final String ABSENT = "ABSENT";
    static final String DESIGN = "design";

    private static final List<String> OF_ELEMENT =
            List.of("element", "loadCase", "verdict", "values", "defaults", "findings");
    private static final List<String> OF_DESIGN = List.of("verdict", "findings", "errors");
    private static final List<String> OF_FINDING =
            List.of("status", "utilization", "demand", "capacity", "values", "tolerance");
    private static final List<String> STATUSES = Stream.concat(
                    Stream.of(Status.values()).map(Status::name), Stream.of(ABSENT))
            .toList();

    private final DesignResult design;
    private final RuleSet ruleSet;
    private final Map<String, RuleInfo> rules;
    private final String tolerance;
    private final Binder errors;
    private final List<CaseResult.Comparison> comparisons = new ArrayList<>();
    private String subject = DESIGN;

    Expectations(DesignResult design, RuleSet ruleSet, Map<String, RuleInfo> rules, String tolerance, Binder errors) {
        this.design = design;
        this.ruleSet = ruleSet;
        this.rules = rules;
        this.tolerance = tolerance;
        this.errors = errors;
    }

    List<CaseResult.Comparison> compare(Node.Mapping testCase) {
        List<Node> items = testCase.get("expect") instanceof Node.Sequence list ? list.items() : List.of();
        if (items.isEmpty()) {
            fault(testCase.nearest("expect"), "the case expects nothing; list what it should find under `expect`");
        }
        if (!design.errors().isEmpty()
                && items.stream()
                        .noneMatch(item -> item instanceof Node.Mapping fields && fields.get("errors") != null)) {
            errors.problems().addAll(design.errors());
            return comparisons;
        }
        for (Node item : items) {
            int before = comparisons.size() + errors.problems().size();
            if (item instanceof Node.Mapping fields) {
                expectation(fields);
            }
            if (comparisons.size() + errors.problems().size() == before) {
                fault(item.location(), "this entry expects nothing; give it a `verdict`, `values` or `findings`");
            }
        }
        return comparisons;
    }

    private void expectation(Node.Mapping fields) {
        if (fields.get("element") == null) {
            subject = DESIGN;
            errors.reportUnknown(fields, OF_DESIGN, List.of("element"), "expect.");
            verdict(fields, design.verdict());
            entries(fields, "findings").forEach((rule, expected) -> finding(rule, expected, design.findings()));
            entries(fields, "errors").forEach(this::error);
            return;
        }
        errors.reportUnknown(fields, OF_ELEMENT, List.of(), "expect.");
        String label =
                fields.text("element") + (fields.text("loadCase") == null ? "" : " [" + fields.text("loadCase") + "]");
        List<String> labels =
                design.elements().stream().map(ElementResult::label).toList();
        if (!labels.contains(label)) {
            fault(
                    fields.location(),
                    "the design has no element and load case " + Spelling.quote(label) + "; "
                            + Spelling.remedy(label, labels));
            return;
        }
        ElementResult element = design.elements().get(labels.indexOf(label));
        subject = label;
        verdict(fields, element.verdict());
        entries(fields, "values").forEach((name, expected) -> value(element, name, expected, element.values()));
        entries(fields, "defaults").forEach((name, expected) -> value(element, name, expected, element.defaults()));
        entries(fields, "findings").forEach((rule, expected) -> finding(rule, expected, element.findings()));
    }

    private Map<String, Node> entries(Node.Mapping fields, String key) {
        if (fields.get(key) instanceof Node.Mapping block) {
            return block.entries();
        }
        if (fields.get(key) != null) {
            fault(fields.nearest(key), "`" + key + "` is a block of names, each with what is expected");
        }
        return Map.of();
    }

    private void verdict(Node.Mapping fields, Verdict actual) {
        Node expected = fields.get("verdict");
        if (expected != null) {
            word(
                    "verdict",
                    expected,
                    actual.name(),
                    Stream.of(Verdict.values()).map(Verdict::name).toList());
        }
    }

    /** An input error is expected at a path, with some words of its message. */
    private void error(String path, Node expected) {
        String words = text(expected);
        List<String> messages = design.errors().stream()
                .filter(problem -> problem.path().equals(path))
                .map(Problem::message)
                .toList();
        add(
                "error at " + path,
                words,
                messages.isEmpty() ? "none" : String.join("; ", messages),
                messages.stream().anyMatch(message -> message.contains(words)),
                expected);
    }

    private void finding(String rule, Node expected, List<Finding> findings) {
        if (!rules.containsKey(rule)) {
            fault(
                    expected.location(),
                    "unknown rule " + Spelling.quote(rule) + "; " + Spelling.remedy(rule, rules.keySet()));
            return;
        }
        Finding found = findings.stream()
                .filter(finding -> finding.rule().equals(rule))
                .max(Comparator.comparing(Finding::status))
                .orElse(null);
        String status = found == null ? ABSENT : found.status().name();
        if (!(expected instanceof Node.Mapping fields)) {
            word(rule, expected, status, STATUSES);
            return;
        }
        errors.reportUnknown(fields, OF_FINDING, List.of(), "expect.findings.");
        String allowed = Objects.requireNonNullElse(fields.text("tolerance"), tolerance);
        Margin margin = found == null ? null : found.margin();
        Double utilization = found == null ? null : found.utilization();
        fields.entries().forEach((key, node) -> {
            switch (key) {
                case "status" -> word(rule, node, status, STATUSES);
                case "utilization" ->
                    figure(
                            rule + " utilization",
                            node,
                            allowed,
                            utilization == null ? null : Quantity.of(utilization, Measure.NUMBER));
                case "demand" -> figure(rule + " demand", node, allowed, margin == null ? null : margin.demand());
                case "capacity" -> figure(rule + " capacity", node, allowed, margin == null ? null : margin.capacity());
                default -> {}
            }
        });
        Map<String, Datum> values = found == null || found.subject() == null
                ? Map.of()
                : found.subject().values();
        entries(fields, "values").forEach((name, node) -> figure(rule + " " + name, node, allowed, values.get(name)));
    }

    private void value(ElementResult element, String name, Node expected, Map<String, Datum> actual) {
        if (!actual.containsKey(name)) {
            String fact = Objects.requireNonNull(Kinds.all().get(element.kind()))
                    .type()
                    .getSimpleName();
            var known = new TreeSet<>(Objects.requireNonNull(ruleSet.facts().get(fact))
                    .get(0)
                    .slots()
                    .keySet());
            ruleSet.derivedOn(fact).forEach(derived -> known.add(derived.name()));
            if (!known.contains(name) && !known.contains(name.replaceFirst("\\d+$", ""))) {
                fault(
                        expected.location(),
                        "unknown value " + Spelling.quote(name) + "; " + Spelling.remedy(name, known));
                return;
            }
        }
        figure(name, expected, tolerance, actual.get(name));
    }

    private void figure(String item, Node node, String usual, @Nullable Datum actual) {
        String allowed = usual;
        Node value = node;
        if (node instanceof Node.Mapping fields) {
            errors.reportUnknown(fields, List.of("value", "tolerance"), List.of(), "expect.");
            allowed = Objects.requireNonNullElse(fields.text("tolerance"), usual);
            value = Objects.requireNonNullElse(fields.get("value"), node);
        }
        String expected = text(value);
        if (!(actual instanceof Quantity quantity) || expected.equals(ABSENT)) {
            String computed = actual == null ? ABSENT : actual.format(UnitSystem.SI);
            add(item, expected, computed, expected.equals(computed), node);
            return;
        }
        try {
            Figures.Match match = Figures.compare(expected, allowed, quantity);
            comparisons.add(new CaseResult.Comparison(
                    subject,
                    item,
                    expected,
                    match.computed(),
                    match.difference(),
                    allowed,
                    match.holds(),
                    node.location()));
        } catch (BadValue e) {
            fault(node.location(), item + ": " + e.reason());
        }
    }

    private void word(String item, Node expected, String actual, List<String> allowed) {
        String word = text(expected);
        if (allowed.contains(word)) {
            add(item, word, actual, word.equals(actual), expected);
        } else {
            fault(
                    expected.location(),
                    item + ": " + Spelling.quote(word) + " is not an outcome; " + Spelling.remedy(word, allowed));
        }
    }

    private String text(Node node) {
        if (node instanceof Node.Scalar scalar && !scalar.text().isBlank()) {
            return scalar.text();
        }
        fault(node.location(), "a single value is needed here");
        return "";
    }

    private void add(String item, String expected, String computed, boolean holds, Node node) {
        comparisons.add(new CaseResult.Comparison(subject, item, expected, computed, "", "", holds, node.location()));
    }

    private void fault(Location location, String message) {
        errors.report("invalid-case", "expect", location, message);
    }
}
