package dev.proofload.rules;

import dev.proofload.analysis.Analysed;
import dev.proofload.design.Design;
import dev.proofload.design.ElementKind;
import dev.proofload.formula.Type;
import dev.proofload.result.Citation;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.rules.source.PackSet;
import dev.proofload.text.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A checked, immutable set of packs, ready to fire. Safe to share between threads. */
public final class RuleSet {
    public static final Citation UNCHECKED = new Citation(
            "method/unchecked", Heading.METHOD_CLAUSE, "A pass must be earned from a mandatory rule", false);
    public static final Citation ANALYSIS =
            new Citation("method/analysis", Heading.METHOD_CLAUSE, "The analysis must give finite values", false);
    static final List<Citation> ENGINE_RULES = List.of(ANALYSIS, UNCHECKED);

    private final PackSet packs;
    private final Vocabulary vocabulary;
    private final Names names;
    private final List<CompiledRule> rules;
    private final Engine engine;

    /** A design's analysed elements, and the packs to apply to them. */
    public record Job(Design design, List<Analysed> elements, Selection selection) {}

    /** What the rules made of one design. Problems are input errors that only a rule could see. */
    public record Outcome(List<ElementResult> elements, List<Finding> findings, List<Problem> problems) {}

    /** A value that rules derive for a fact, with the ids of those rules. */
    public record Derived(String name, Type type, boolean isDefault, List<Citation> rules) {}

    /** Throws {@link ProblemException} if a rule is at fault. */
    public RuleSet(PackSet packs, Map<String, ElementKind> kinds) {
        this.packs = packs;
        var compiler = new RuleSetCompiler(packs, kinds);
        rules = compiler.compileAll();
        vocabulary = compiler.vocabulary();
        names = compiler.names();
        engine = new Engine(rules, vocabulary, names);
    }

    /** An outcome for each job, in order. The Drools network is built on first use, as listing rules needs none. */
    public List<Outcome> fire(List<Job> jobs) {
        return jobs.isEmpty() ? List.of() : engine.fire(jobs);
    }

    public PackSet packs() {
        return packs;
    }

    /** Every rule by id, in the order of the files. */
    public Map<String, RuleInfo> catalogue() {
        var catalogue = new LinkedHashMap<String, RuleInfo>();
        rules.stream()
                .sorted(Comparator.comparingInt(CompiledRule::index))
                .collect(Collectors.groupingBy(rule -> rule.citation().rule(), LinkedHashMap::new, Collectors.toList()))
                .forEach((id, variants) -> catalogue.put(id, RuleInfo.of(variants, packs)));
        ENGINE_RULES.forEach(own -> catalogue.put(own.rule(), new RuleInfo(own, RuleInfo.Purpose.LIMIT, List.of())));
        return catalogue;
    }

    /** The types of fact that each name in a pattern matches. */
    public Map<String, List<FactType>> facts() {
        return vocabulary.patterns();
    }

    /** The values that rules derive for the fact of this name. */
    public List<Derived> derivedOn(String factName) {
        FactType type = vocabulary.matching(factName).get(0);
        return names.derivedOn(type).stream()
                .map(name -> {
                    var producers = new ArrayList<CompiledRule>();
                    Type valueType = names.resolve(List.of(type), name, List.of(), producers::add);
                    return new Derived(
                            name,
                            valueType,
                            Names.published(producers.get(0), name).verb() == Verb.ASSUME,
                            producers.stream()
                                    .map(CompiledRule::citation)
                                    .distinct()
                                    .toList());
                })
                .toList();
    }
}
