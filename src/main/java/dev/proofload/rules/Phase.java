package dev.proofload.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;

/** Rules of one stage that follow one another in the firing order. */
final class Phase {
    final Integer stage;

    /** Each rule matches a single element or piece of one, so no element's outcome depends on another's. */
    final boolean elementwise;

    private final List<CompiledRule> members;
    private final Vocabulary vocabulary;
    private final BitSet rules = new BitSet();
    private final BitSet types = new BitSet();

    private Phase(List<CompiledRule> members, Vocabulary vocabulary) {
        this.members = members;
        this.vocabulary = vocabulary;
        stage = members.get(0).stage();
        elementwise = members.stream().allMatch(rule -> elementwise(rule, vocabulary));
        for (CompiledRule rule : members) {
            rules.set(rule.index());
            rule.conditions().forEach(condition -> condition.types().forEach(type -> types.set(type.number())));
        }
    }

    /** One phase for each stage. */
    static List<Phase> stages(List<CompiledRule> rules, Vocabulary vocabulary) {
        return split(rules, vocabulary, CompiledRule::stage);
    }

    /** The same rules in the same order, with the elementwise ones in phases of their own. */
    List<Phase> parts() {
        return split(members, vocabulary, rule -> elementwise(rule, vocabulary));
    }

    private static List<Phase> split(List<CompiledRule> rules, Vocabulary vocabulary, Function<CompiledRule, ?> key) {
        var phases = new ArrayList<Phase>();
        int start = 0;
        for (int end = 1; end <= rules.size(); end++) {
            if (end == rules.size() || !key.apply(rules.get(end)).equals(key.apply(rules.get(start)))) {
                phases.add(new Phase(rules.subList(start, end), vocabulary));
                start = end;
            }
        }
        return phases;
    }

    private static boolean elementwise(CompiledRule rule, Vocabulary vocabulary) {
        return rule.conditions().size() == 1
                && rule.conditions().get(0).types().stream().noneMatch(vocabulary::isAssembly);
    }

    boolean holds(CompiledRule rule) {
        return rules.get(rule.index());
    }

    boolean reads(FactType type) {
        return types.get(type.number());
    }
}
