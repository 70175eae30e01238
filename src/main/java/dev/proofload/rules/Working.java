package dev.proofload.rules;

import dev.proofload.formula.Frame;
import dev.proofload.formula.Shown;
import dev.proofload.formula.Term;
import dev.proofload.formula.View;
import dev.proofload.result.Margin;
import dev.proofload.result.Step;
import dev.proofload.rules.source.RuleText;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Puts a firing into words and steps, from the terms and values that decided it. */
final class Working {
    private Working() {}

    static List<Step> of(CompiledRule rule, RuleFrame frame) {
        var steps = new ArrayList<Step>();
        for (CompiledRule.Binding binding : rule.bindings()) {
            Step given = step(Step.Role.GIVEN, binding.symbol(), new Term.Reference(binding.field()), frame);
            if (given.result() != null) {
                steps.add(given);
            }
        }
        rule.conditions().stream()
                .filter(condition -> condition.mode() == RuleText.Mode.EACH)
                .flatMap(condition -> Stream.concat(condition.own().stream(), condition.joined().stream()))
                .filter(Term::testsLimit)
                .forEach(test -> steps.add(step(Step.Role.CONDITION, "", test, frame)));
        int local = rule.totals().size();
        for (Statement statement : rule.statements()) {
            Term term = statement.term();
            Object value = frame.locals[local++];
            if (statement.verb().assigns()) {
                // Where the user gave the field, the formula was not what counted.
                boolean overruled = statement.verb().publishes() && frame.facts[0].given(statement.name());
                Shown given = new Shown.Call("given", List.of(new Shown.Name(statement.name())));
                steps.add(new Step(
                        Step.Role.CALCULATION,
                        symbol(statement),
                        overruled ? given : term.show(View.symbols(frame)),
                        overruled ? given : term.show(View.numbers(frame)),
                        value == null ? null : term.type().datum(value)));
            } else if (statement.verb() == Verb.REQUIRE || statement.verb() == Verb.RECOMMEND) {
                steps.add(step(Step.Role.REQUIREMENT, "", term, frame));
            }
        }
        return steps;
    }

    /** Where several rules or parts contribute to one value, a step shows this contribution and not the outcome. */
    private static String symbol(Statement statement) {
        return switch (statement.verb()) {
            case LEAST, GREATEST -> statement.name() + "_candidate";
            case SUM -> statement.name() + "_share";
            default -> statement.name();
        };
    }

    private static Step step(Step.Role role, String symbol, Term term, Frame frame) {
        return new Step(
                role,
                symbol,
                term.show(View.symbols(frame)),
                term.show(View.numbers(frame)),
                term.type().datum(term.evaluate(frame)));
    }

    static String ofMargin(Statement statement, Margin margin, Frame frame, UnitSystem system) {
        String demand = margin.demand().format(system);
        String capacity = margin.capacity().format(system);
        if (margin.holds()) {
            return "Demand " + demand + " is within capacity " + capacity + ".";
        }
        String fault = margin.capacity().value() > 0
                ? "Demand " + demand + " exceeds capacity " + capacity + "."
                : "There is no capacity (" + capacity + ") for a demand of " + demand + ".";
        return (fault + " " + statement.message().in(frame, system)).strip();
    }

    static String ofCondition(Statement statement, boolean holds, Frame frame, UnitSystem system) {
        String remedy = holds ? "" : statement.message().in(frame, system);
        if (!remedy.isEmpty()) {
            return remedy;
        }
        String formula = statement.term().show(View.WRITTEN).text(system);
        String numbers = statement.term().show(View.numbers(frame)).text(system);
        return (holds ? "Holds: " : "Does not hold: ") + formula + (numbers.equals(formula) ? "" : " (" + numbers + ")")
                + ".";
    }
}
