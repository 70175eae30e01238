package dev.proofload.rules;

import dev.proofload.formula.Term;
import dev.proofload.rules.source.RuleText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private static final Function1<StagedFact, Integer> STAGE = each -> each.phase.stage;
    private static final Function1<StagedFact, Integer> DESIGN = each -> each.fact.run.number;

    // Drools shares a node between rules where they use the same predicate.
    private final Map<Integer, Predicate1<StagedFact>> stageTests = new HashMap<>();
    private final Map<String, Predicate1<StagedFact>> typeTests = new HashMap<>();

    private final int typeCount;

    private Network(int typeCount) {
        this.typeCount = typeCount;
    }

    /** @param rules in firing order */
    static KieBase build(List<CompiledRule> rules, Vocabulary vocabulary) {
        var network = new Network(vocabulary.types().size());
        var model = new ModelImpl();
        for (int i = 0; i < rules.size(); i++) {
            model.addRule(network.rule(rules.get(i), -i));
        }
        return KieBaseBuilder.createKieBaseFromModel(model);
    }

    private Rule rule(CompiledRule rule, int salience) {
        var items = new ArrayList<RuleItemBuilder<?>>();
        var earlier = new LinkedHashMap<Integer, Variable<StagedFact>>();
        var matched = new ArrayList<Variable<?>>();
        for (int i = 0; i < rule.conditions().size(); i++) {
            Variable<StagedFact> fact = DSL.declarationOf(StagedFact.class, "fact" + i);
            PatternDef<StagedFact> pattern = pattern(rule, i, fact, earlier);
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

    private PatternDef<StagedFact> pattern(
            CompiledRule rule, int index, Variable<StagedFact> fact, Map<Integer, Variable<StagedFact>> earlier) {
        Condition condition = rule.conditions().get(index);
        int stage = rule.stage();
        String id = rule.text().name() + "#" + index;
        PatternDef<StagedFact> pattern = PatternDSL.pattern(fact)
                .expr(
                        "stage " + stage,
                        stageTests.computeIfAbsent(stage, key -> each -> each.phase.stage == stage),
                        PatternDSL.alphaIndexedBy(Integer.class, Index.ConstraintType.EQUAL, 0, STAGE, stage))
                .expr(condition.typeName(), typeTests.computeIfAbsent(condition.typeName(), key -> typeTest(condition)))
                .expr(
                        id,
                        each -> each.phase.holds(rule)
                                && each.fact.run.inForce(rule)
                                && possible(condition.own(), each.alone));
        if (index == 0) {
            return pattern;
        }
        Variable<StagedFact> first = Objects.requireNonNull(earlier.get(0));
        pattern.expr(
                id + " design",
                first,
                (each, other) -> each.fact.run.number.equals(other.fact.run.number),
                PatternDSL.betaIndexedBy(Integer.class, Index.ConstraintType.EQUAL, 1, DESIGN, DESIGN, Integer.class));
        if (condition.key() != null) {
            String field = condition.key().field();
            String firstField = condition.key().firstField();
            pattern.expr(
                    id + " key",
                    first,
                    (each, other) -> each.fact.text(field).equals(other.fact.text(firstField)),
                    PatternDSL.betaIndexedBy(
                            String.class,
                            Index.ConstraintType.EQUAL,
                            field.hashCode() & Integer.MAX_VALUE,
                            (StagedFact each) -> each.fact.text(field),
                            (StagedFact other) -> other.fact.text(firstField),
                            String.class));
        }
        return join(pattern, id + " join", rule, index, earlier);
    }

    private Predicate1<StagedFact> typeTest(Condition condition) {
        var matches = new boolean[typeCount];
        condition.types().forEach(type -> matches[type.number()] = true);
        return each -> matches[each.fact.type.number()];
    }

    private static PatternDef<StagedFact> join(
            PatternDef<StagedFact> pattern,
            String id,
            CompiledRule rule,
            int index,
            Map<Integer, Variable<StagedFact>> earlier) {
        int[] places = Stream.concat(Stream.of(index), earlier.keySet().stream())
                .mapToInt(place -> place)
                .toArray();
        List<Variable<StagedFact>> with = List.copyOf(earlier.values());
        return switch (with.size()) {
            case 1 -> pattern.expr(id, with.get(0), (own, a) -> joins(rule, places, own, a));
            case 2 -> pattern.expr(id, with.get(0), with.get(1), (own, a, b) -> joins(rule, places, own, a, b));
            default ->
                pattern.expr(
                        id, with.get(0), with.get(1), with.get(2), (own, a, b, c) -> joins(rule, places, own, a, b, c));
        };
    }

    /** @param places for each fact the pattern that it stands in, starting with the one that is being tried */
    private static boolean joins(CompiledRule rule, int[] places, StagedFact... facts) {
        var frame = new RuleFrame(rule.conditions().size(), 0);
        for (int i = 0; i < places.length; i++) {
            frame.facts[places[i]] = facts[i].fact;
        }
        return facts[0].fact.run.joins.count(
                rule, possible(rule.conditions().get(places[0]).joined(), frame));
    }

    /** A fact matches unless a constraint is false. One that is unknown, or throws, ends as INCOMPLETE on firing. */
    private static boolean possible(List<Term> tests, RuleFrame frame) {
        try {
            return !Boolean.FALSE.equals(Condition.test(tests, frame));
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
