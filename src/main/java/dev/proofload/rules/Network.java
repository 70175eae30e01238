package dev.proofload.rules;

import dev.proofload.formula.Term;
import dev.proofload.rules.source.RuleText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.drools.core.base.accumulators.CollectListAccumulateFunction;
import org.drools.model.DSL;
import org.drools.model.Index;
import org.drools.model.PatternDSL;
import org.drools.model.PatternDSL.PatternDef;
import org.drools.model.Rule;
import org.drools.model.RuleItemBuilder;
import org.drools.model.Variable;
import org.drools.model.functions.Function1;
import org.drools.model.functions.Predicate1;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.kie.api.KieBase;

/**
 * Builds the Drools knowledge base straight from checked rules, through the executable model. No Java is generated,
 * so rule text cannot run code, and a new rule set needs no class loader.
 */
final class Network {
    private static final Function1<Fact, Integer> STAGE = fact -> fact.stage;

    // Drools shares a node between rules where they use the same predicate.
    private final Map<Integer, Predicate1<Fact>> stageTests = new HashMap<>();
    private final Map<String, Predicate1<Fact>> typeTests = new HashMap<>();

    private Network() {}

    /** @param rules in firing order */
    static KieBase build(List<CompiledRule> rules) {
        var network = new Network();
        var model = new ModelImpl();
        for (int i = 0; i < rules.size(); i++) {
            model.addRule(network.rule(rules.get(i), -i));
        }
        return KieBaseBuilder.createKieBaseFromModel(model);
    }

    private Rule rule(CompiledRule rule, int salience) {
        var items = new ArrayList<RuleItemBuilder<?>>();
        var earlier = new LinkedHashMap<Integer, Variable<Fact>>();
        var matched = new ArrayList<Variable<?>>();
        for (int i = 0; i < rule.conditions().size(); i++) {
            Variable<Fact> fact = DSL.declarationOf(Fact.class, "fact" + i);
            PatternDef<Fact> pattern = pattern(rule, i, fact, earlier);
            if (rule.conditions().get(i).mode() == RuleText.Mode.EACH) {
                items.add(pattern);
                earlier.put(i, fact);
                matched.add(fact);
            } else {
                // Drools' own `not` and `exists` have two values. Collecting keeps the facts that may match, too.
                Variable<?> all = DSL.declarationOf(List.class, "all" + i);
                items.add(DSL.accumulate(
                        pattern,
                        DSL.accFunction(CollectListAccumulateFunction::new, fact)
                                .as(all)));
                matched.add(all);
            }
        }
        items.add(consequence(rule, matched));
        return PatternDSL.rule("proofload", rule.text().name())
                .attribute(Rule.Attribute.SALIENCE, salience)
                .build(items.toArray(RuleItemBuilder<?>[]::new));
    }

    private PatternDef<Fact> pattern(
            CompiledRule rule, int index, Variable<Fact> fact, Map<Integer, Variable<Fact>> earlier) {
        Condition condition = rule.conditions().get(index);
        int stage = rule.stage();
        Set<FactType> types = Set.copyOf(condition.types());
        String id = rule.text().name() + "#" + index;
        int[] own = {index};
        PatternDef<Fact> pattern = PatternDSL.pattern(fact)
                .expr(
                        "stage " + stage,
                        stageTests.computeIfAbsent(stage, key -> each -> each.stage == stage),
                        PatternDSL.alphaIndexedBy(Integer.class, Index.ConstraintType.EQUAL, 0, STAGE, stage))
                .expr(
                        condition.typeName(),
                        typeTests.computeIfAbsent(condition.typeName(), key -> each -> types.contains(each.type)))
                .expr(id, each -> rule.inForce(each.run.selection()) && possible(rule, condition.own(), own, each));
        if (condition.key() != null) {
            String field = condition.key().field();
            String firstField = condition.key().firstField();
            pattern.expr(
                    id + " key",
                    Objects.requireNonNull(earlier.get(0)),
                    (each, first) -> each.get(field).equals(first.get(firstField)),
                    PatternDSL.betaIndexedBy(
                            String.class,
                            Index.ConstraintType.EQUAL,
                            field.hashCode() & Integer.MAX_VALUE,
                            (Fact each) -> each.text(field),
                            (Fact first) -> first.text(firstField),
                            String.class));
        }
        return condition.joined().isEmpty() ? pattern : join(pattern, id + " join", rule, index, earlier);
    }

    private static PatternDef<Fact> join(
            PatternDef<Fact> pattern, String id, CompiledRule rule, int index, Map<Integer, Variable<Fact>> earlier) {
        List<Term> tests = rule.conditions().get(index).joined();
        int[] places = Stream.concat(Stream.of(index), earlier.keySet().stream())
                .mapToInt(place -> place)
                .toArray();
        List<Variable<Fact>> with = List.copyOf(earlier.values());
        return switch (with.size()) {
            case 1 -> pattern.expr(id, with.get(0), (own, a) -> possible(rule, tests, places, own, a));
            case 2 ->
                pattern.expr(id, with.get(0), with.get(1), (own, a, b) -> possible(rule, tests, places, own, a, b));
            default ->
                pattern.expr(
                        id,
                        with.get(0),
                        with.get(1),
                        with.get(2),
                        (own, a, b, c) -> possible(rule, tests, places, own, a, b, c));
        };
    }

    /** A fact matches unless a constraint is false. One that is unknown, or throws, ends as INCOMPLETE on firing. */
    private static boolean possible(CompiledRule rule, List<Term> tests, int[] places, Fact... facts) {
        if (tests.isEmpty()) {
            return true;
        }
        var frame = new RuleFrame(rule.conditions().size(), 0);
        for (int i = 0; i < places.length; i++) {
            frame.facts[places[i]] = facts[i];
        }
        try {
            return !Condition.test(tests, frame).equals(false);
        } catch (RuntimeException e) {
            return true;
        }
    }

    private static RuleItemBuilder<?> consequence(CompiledRule rule, List<Variable<?>> matched) {
        return switch (matched.size()) {
            case 1 -> DSL.on(matched.get(0)).execute(a -> Firing.fire(rule, a));
            case 2 -> DSL.on(matched.get(0), matched.get(1)).execute((a, b) -> Firing.fire(rule, a, b));
            case 3 ->
                DSL.on(matched.get(0), matched.get(1), matched.get(2)).execute((a, b, c) -> Firing.fire(rule, a, b, c));
            default ->
                DSL.on(matched.get(0), matched.get(1), matched.get(2), matched.get(3))
                        .execute((a, b, c, d) -> Firing.fire(rule, a, b, c, d));
        };
    }
}
