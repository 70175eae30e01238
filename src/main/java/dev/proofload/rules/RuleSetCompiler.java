package dev.proofload.rules;

import dev.proofload.design.ElementKind;
import dev.proofload.rules.source.Pack;
import dev.proofload.rules.source.PackSet;
import dev.proofload.rules.source.RuleText;
import dev.proofload.text.BadValue;
import dev.proofload.text.Limits;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Checks all rules against one another, and orders them by what they read and derive. As a circle is refused, every
 * rule fires at most once for a match, after all that could change its inputs.
 */
final class RuleSetCompiler {
    private final PackSet packs;
    private final Vocabulary vocabulary;
    private final Names names;
    private final Map<String, List<RuleText>> variants = new LinkedHashMap<>();
    private final IdentityHashMap<RuleText, Integer> indexes = new IdentityHashMap<>();
    private final IdentityHashMap<RuleText, Optional<CompiledRule>> done = new IdentityHashMap<>();
    private final List<RuleText> underway = new ArrayList<>();
    private final List<CompiledRule> ordered = new ArrayList<>();
    private final List<Problem> problems = new ArrayList<>();

    /** A rule that this one reads from is at fault, and has been reported. */
    private static final class BrokenDependency extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    RuleSetCompiler(PackSet packs, Map<String, ElementKind> kinds) {
        this.packs = packs;
        for (RuleText rule : packs.rules()) {
            indexes.put(rule, indexes.size());
            variants.computeIfAbsent(rule.id(), id -> new ArrayList<>()).add(rule);
        }
        vocabulary = new Vocabulary(
                kinds,
                packs.tables(),
                givingFindings().map(RuleText::id).distinct().toList());
        names = new Names(packs.rules(), vocabulary, this::compile);
    }

    /** In firing order. Throws {@link ProblemException} with the first fault of each faulty rule. */
    List<CompiledRule> compileAll() {
        var named = new HashMap<String, RuleText>();
        for (RuleText rule : packs.rules()) {
            RuleText first = named.putIfAbsent(rule.name(), rule);
            if (first != null
                    || RuleSet.ENGINE_RULES.stream().anyMatch(own -> own.rule().equals(rule.id()))) {
                report(
                        rule,
                        rule.line(),
                        "the name " + Spelling.quote(rule.name()) + " is already taken"
                                + (first == null ? "" : " at " + packs.locate(first, first.line()))
                                + "; rename it, or add a variant's label in brackets");
            }
            attempt(rule);
        }
        if (problems.isEmpty()) {
            ordered.forEach(this::checkAgreement);
        }
        ProblemException.throwIfAny(problems.stream().distinct().toList());
        return ordered.stream()
                .sorted(Comparator.comparingInt(CompiledRule::stage))
                .toList();
    }

    private Optional<CompiledRule> attempt(RuleText rule) {
        Optional<CompiledRule> known = done.get(rule);
        if (known != null) {
            return known;
        }
        var compiler = new RuleCompiler(this, rule);
        Optional<CompiledRule> result = Optional.empty();
        underway.add(rule);
        try {
            result = Optional.of(compiler.compile(Objects.requireNonNull(indexes.get(rule))));
            ordered.add(result.get());
        } catch (BadValue e) {
            report(rule, compiler.line(), e.reason());
        } catch (BrokenDependency reported) {
            // Its own fault, if it has one, shows once the other is mended.
        } finally {
            underway.remove(underway.size() - 1);
        }
        done.put(rule, result);
        return result;
    }

    private CompiledRule compile(RuleText rule) {
        int start = underway.indexOf(rule);
        if (start >= 0) {
            List<String> circle = underway.subList(start, underway.size()).stream()
                    .map(RuleText::name)
                    .toList();
            throw new BadValue("a value depends on itself through " + Spelling.series(circle, "and")
                    + "; derive it under a new name");
        }
        if (underway.size() > Limits.RULE_CHAIN) {
            throw new BadValue("more than " + Limits.RULE_CHAIN + " rules chain on one another; merge some");
        }
        return attempt(rule).orElseThrow(BrokenDependency::new);
    }

    /** Rules that give one value must agree on its dimension and on how their parts combine. */
    private void checkAgreement(CompiledRule rule) {
        for (Statement own : rule.statements().stream()
                .filter(each -> each.verb().publishes())
                .toList()) {
            for (FactType type : names.targets(rule.text(), own.verb())) {
                CompiledRule first = compile(names.producers(type, own.name()).get(0));
                Statement other = Names.published(first, own.name());
                boolean sameWay = own.verb() == other.verb()
                        || !(own.verb().gathers() || other.verb().gathers());
                if (!sameWay || own.term().type().or(other.term().type()) == null) {
                    report(
                            rule.text(),
                            rule.text().line(),
                            Spelling.quote(own.name()) + " is "
                                    + other.term().type().describe() + " from check."
                                    + other.verb().method() + " in "
                                    + first.text().name() + "; do the same here, or rename it");
                }
            }
        }
    }

    private void report(RuleText rule, int line, String message) {
        problems.add(Problem.at(packs.locate(rule, line), "rule", message));
    }

    int familyOf(RuleText rule) {
        return Objects.requireNonNull(
                indexes.get(Objects.requireNonNull(variants.get(rule.id())).get(0)));
    }

    Heading headingOf(RuleText rule) {
        List<RuleText> all = Objects.requireNonNull(variants.get(rule.id()));
        return Heading.of(rule, all, packOf(rule), all.stream().anyMatch(each -> Verb.any(each, Verb::canFail)));
    }

    /** The variants that are tried before this one on the same facts. */
    List<CompiledRule> earlierVariants(RuleText rule) {
        List<FactType> own = names.targets(rule, Verb.DERIVE);
        return Objects.requireNonNull(variants.get(rule.id())).stream()
                .takeWhile(other -> !other.equals(rule))
                .filter(other -> RuleCompiler.isFirstMatch(other)
                        && !Collections.disjoint(own, names.targets(other, Verb.DERIVE)))
                .map(this::compile)
                .toList();
    }

    List<CompiledRule> rulesWithFindings() {
        return givingFindings().map(this::compile).toList();
    }

    private Stream<RuleText> givingFindings() {
        return packs.rules().stream().filter(rule -> Verb.any(rule, Verb::judges) && !readsFindings(rule));
    }

    static boolean readsFindings(RuleText rule) {
        return rule.patterns().stream().anyMatch(pattern -> pattern.type().equals(Vocabulary.FINDING));
    }

    Pack packOf(RuleText rule) {
        return Objects.requireNonNull(packs.packs().get(rule.pack()));
    }

    PackSet packs() {
        return packs;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    Names names() {
        return names;
    }
}
