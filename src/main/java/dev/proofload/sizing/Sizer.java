package dev.proofload.sizing;

import dev.proofload.check.Checker;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Verdict;
import dev.proofload.text.Document;
import dev.proofload.text.Node;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import dev.proofload.units.Measure;
import dev.proofload.units.Quantity;
import dev.proofload.units.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Finds the values of one field at which an element passes. Each trial is a check of the whole design, so company
 * rules count, and so does harm done to another element.
 */
public final class Sizer {
    private final Checker checker;
    private final Question question;

    public Sizer(Checker checker, Question question) {
        this.checker = checker;
        this.question = question;
    }

    /** Throws {@link ProblemException} if the question fits none of the designs, or no value makes valid input. */
    public Sizing size(List<Document> designs) {
        Document document = design(designs);
        Node.Mapping element = Variants.elementsOf(document).stream()
                .filter(this::isAskedFor)
                .findFirst()
                .orElseThrow();
        DesignResult asGiven = checker.check(document);
        Trial baseline = Trial.of(asGiven, question.element());
        // The field itself may be missing or wrong: that is a good reason to ask. Any other fault stands.
        if (Variants.kindOf(element) == null || asGiven.errors().stream().anyMatch(Sizer::isStructural)) {
            throw new ProblemException(asGiven.errors());
        }
        var variants = new Variants(document, element, question);
        Measure measure = variants.variable().member().measure();
        Unit unit = measure.unit(question.units());
        var search = new Search(
                new Lattice(variants.variable(), unit, variants.given()),
                number -> Trial.of(checker.check(variants.at(number)), question.element()));
        List<Obstacle> standing = refine(search, baseline);
        NavigableMap<BigDecimal, Trial> trials = search.trials(keys(standing));
        if (trials.values().stream().noneMatch(Trial::valid)) {
            throw new ProblemException(baseline.valid() ? commonErrors(trials) : baseline.errors());
        }
        Function<BigDecimal, Quantity> quantity = number -> Quantity.of(unit.toSi(number.doubleValue()), measure);
        Double value = variants.given();
        Quantity given = value == null ? null : Quantity.of(value, measure);
        List<Sizing.Span> ranges = Ranges.of(trials, quantity);
        return new Sizing(
                asGiven.design(),
                question,
                given,
                verdict(baseline.without(keys(standing))),
                ranges,
                Ranges.limit(ranges, given, measure),
                ranges.isEmpty() ? closest(trials, quantity, Objects.requireNonNullElse(value, 0.0)) : null,
                standing,
                variants.notes());
    }

    private static boolean isStructural(Problem problem) {
        return problem.path().matches(".*\\.loadCases(\\.\\d+(\\.(id|kind|name|loadCases))?)?");
    }

    /**
     * Refines the search, and returns what is wrong with other elements both as given and wherever this one passes.
     * Those findings are not this field's to cure, and must not hide its limit.
     */
    private static List<Obstacle> refine(Search search, Trial baseline) {
        Trial start = baseline.valid()
                ? baseline
                : search.trials(Set.of()).values().stream()
                        .filter(Trial::valid)
                        .min(Comparator.comparing(trial -> !trial.elementPasses()))
                        .orElse(baseline);
        var standing = new ArrayList<>(start.obstacles());
        standing.removeIf(Obstacle::own);
        boolean cured;
        do {
            search.refine(keys(standing));
            cured = false;
            for (Trial trial : search.trials(Set.of()).values()) {
                Set<String> causes = trial.causes();
                cured |= trial.elementPasses() && standing.removeIf(each -> !causes.contains(each.key()));
            }
        } while (cured);
        return standing;
    }

    private static Set<String> keys(List<Obstacle> obstacles) {
        return obstacles.stream().map(Obstacle::key).collect(Collectors.toSet());
    }

    private static Verdict verdict(Trial trial) {
        return trial.valid()
                ? Verdict.of(trial.obstacles().stream().map(Obstacle::finding).toList())
                : Verdict.INVALID;
    }

    private static List<Problem> commonErrors(NavigableMap<BigDecimal, Trial> trials) {
        return trials.values().stream()
                .map(Trial::errors)
                .min(Comparator.comparingInt(List::size))
                .orElseThrow();
    }

    /** Trials that were fully checked rank first: outside a method's limits one finding stands in for all that would fail. */
    private static Sizing.Miss closest(
            NavigableMap<BigDecimal, Trial> trials, Function<BigDecimal, Quantity> quantity, double given) {
        boolean alwaysIncomplete = trials.values().stream().filter(Trial::valid).allMatch(Trial::incomplete);
        Map.Entry<BigDecimal, Trial> best = trials.entrySet().stream()
                .filter(entry -> entry.getValue().valid())
                .min(Comparator.<Map.Entry<BigDecimal, Trial>, Boolean>comparing(
                                entry -> !alwaysIncomplete && entry.getValue().incomplete())
                        .thenComparing(entry -> entry.getValue().fails())
                        .thenComparingInt(entry -> entry.getValue().obstacles().size())
                        .thenComparing(
                                entry -> (float) Math.max(1, entry.getValue().highest()))
                        .thenComparingDouble(
                                entry -> Math.abs(quantity.apply(entry.getKey()).value() - given)))
                .orElseThrow();
        return new Sizing.Miss(quantity.apply(best.getKey()), best.getValue().obstacles());
    }

    private boolean isAskedFor(Node.Mapping element) {
        return question.element().equals(element.text("id"));
    }

    private Document design(List<Document> designs) {
        List<Document> named = designs.stream()
                .filter(each -> question.design() == null || nameOf(each).equals(question.design()))
                .toList();
        List<Document> holders = named.stream()
                .filter(each -> Variants.elementsOf(each).stream().anyMatch(this::isAskedFor))
                .toList();
        if (holders.size() == 1) {
            return holders.get(0);
        }
        if (!holders.isEmpty()) {
            List<String> names = holders.stream().map(Sizer::nameOf).distinct().toList();
            throw ProblemException.usage(
                    holders.size() + " designs have an element " + Spelling.quote(question.element())
                            + (names.size() == 1
                                    ? " and the same name; put the one to size in a file of its own"
                                    : "; add --design, and " + Spelling.remedy("", names)));
        }
        ProblemException.throwIfAny(
                designs.stream().flatMap(each -> each.problems().stream()).toList());
        if (named.isEmpty()) {
            String typed = Objects.toString(question.design(), "");
            throw ProblemException.usage("--design: there is no design " + Spelling.quote(typed) + "; "
                    + Spelling.remedy(typed, designs.stream().map(Sizer::nameOf).toList()));
        }
        List<String> ids = named.stream()
                .flatMap(each -> Variants.elementsOf(each).stream())
                .map(each -> Objects.toString(each.text("id"), ""))
                .distinct()
                .toList();
        throw ProblemException.usage("--element: there is no element " + Spelling.quote(question.element()) + "; "
                + Spelling.remedy(question.element(), ids));
    }

    private static String nameOf(Document document) {
        return document.root() instanceof Node.Mapping root
                ? Objects.requireNonNullElse(root.text("design"), document.name())
                : document.name();
    }
}
