package dev.proofload.server.workbench.pages;

import dev.proofload.formula.Type;
import dev.proofload.rules.FactType;
import dev.proofload.rules.RuleSet;
import dev.proofload.server.api.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The names that a pattern on one sort of fact can use. */
public record FactsView(String chosen, List<String> types, List<Name> names) {
    /** A field or a value. */
    public record Name(String name, String sort, String about) {}

    /** For the first sort of fact that this rule text matches. */
    static FactsView forText(RuleSet rules, String text) {
        return of(
                rules,
                rules.facts().keySet().stream()
                        .filter(type -> text.contains(" " + type + "("))
                        .min(Comparator.comparingInt(type -> text.indexOf(" " + type + "(")))
                        .orElse("Element"));
    }

    static FactsView of(RuleSet rules, String type) {
        List<FactType> matched = rules.facts().get(type);
        if (matched == null) {
            throw Refusal.notFound("fact " + type);
        }
        var names = new ArrayList<Name>();
        matched.get(0).slots().forEach((name, slot) -> {
            if (slot.type().sort() != Type.Sort.BLOCK
                    && matched.stream().allMatch(each -> each.slots().containsKey(name))) {
                names.add(new Name(name, slot.type().describe(), slot.about()));
            }
        });
        for (RuleSet.Derived derived : rules.derivedOn(type)) {
            if (!matched.get(0).slots().containsKey(derived.name())) {
                names.add(new Name(
                        derived.name(),
                        derived.type().describe(),
                        "From " + derived.rules().get(0).rule()));
            }
        }
        return new FactsView(type, rules.facts().keySet().stream().sorted().toList(), names);
    }
}
