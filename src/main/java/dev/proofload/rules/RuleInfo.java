package dev.proofload.rules;

import dev.proofload.formula.Shown;
import dev.proofload.formula.View;
import dev.proofload.result.Citation;
import dev.proofload.rules.source.PackSet;
import dev.proofload.rules.source.RuleText;
import dev.proofload.text.Location;
import java.util.List;

/**
 * A rule as the catalogue shows it.
 *
 * @param variants in file order; none for a rule of the engine itself
 */
public record RuleInfo(Citation citation, Purpose purpose, List<Variant> variants) {
    /** What a rule is for. */
    public enum Purpose {
        /** It can fail a design. */
        MANDATORY,
        /** It can warn about one. */
        ADVISORY,
        /** It speaks only where something is outside a method's limits. */
        LIMIT,
        /** It gives no finding of its own, but values for other rules or input errors. */
        DERIVATION
    }

    /** One block of rule text. Editions are empty where it holds in all. */
    public record Variant(
            RuleText text,
            Location location,
            String clause,
            List<String> editions,
            String unconfirmed,
            List<String> kinds,
            List<Formula> formulas) {}

    /** A formula of a rule, and the symbol that it defines, if any. */
    public record Formula(String symbol, Shown shown) {}

    public String id() {
        return citation.rule();
    }

    static RuleInfo of(List<CompiledRule> variants, PackSet packs) {
        CompiledRule first = variants.get(0);
        return new RuleInfo(
                first.citation(),
                purposeOf(variants),
                variants.stream().map(rule -> variant(rule, packs)).toList());
    }

    private static Purpose purposeOf(List<CompiledRule> variants) {
        if (variants.get(0).citation().mandatory()) {
            return Purpose.MANDATORY;
        }
        if (variants.stream()
                .anyMatch(rule -> Verb.any(rule.text(), verb -> verb == Verb.RECOMMEND || verb == Verb.PASS))) {
            return Purpose.ADVISORY;
        }
        return variants.stream().anyMatch(rule -> Verb.any(rule.text(), Verb::judges))
                ? Purpose.LIMIT
                : Purpose.DERIVATION;
    }

    private static Variant variant(CompiledRule rule, PackSet packs) {
        List<Formula> formulas = rule.statements().stream()
                .filter(each -> each.verb().assigns() || each.verb() == Verb.REQUIRE || each.verb() == Verb.RECOMMEND)
                .map(each -> new Formula(each.name(), each.term().show(View.WRITTEN)))
                .toList();
        return new Variant(
                rule.text(),
                packs.locate(rule.text(), rule.text().line()),
                rule.citation().clause(),
                rule.heading().editions(),
                rule.heading().unconfirmed(),
                rule.conditions().stream().map(Condition::typeName).distinct().toList(),
                formulas);
    }
}
