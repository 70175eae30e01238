package dev.proofload.rules;

import dev.proofload.formula.Term;
import dev.proofload.formula.Type;
import dev.proofload.formula.Unknown;
import dev.proofload.units.Slack;
import java.util.List;

/** A function of {@code accumulate}, over the facts that its pattern matches. */
record Total(String function, int pattern, Term term, int local) {
    static final List<String> FUNCTIONS = List.of("count", "sum", "min", "max", "idOfMin", "idOfMax");

    Type type() {
        return function.startsWith("idOf") ? Type.TEXT : term.type();
    }

    /** One unknown term leaves the total unknown. Of equal extremes, the first in the design counts. */
    Object over(List<Fact> facts, RuleFrame frame) {
        boolean adds = function.equals("count") || function.equals("sum");
        double sign = function.equals("min") || function.equals("idOfMin") ? 1 : -1;
        double result = 0;
        Fact chosen = null;
        for (Fact fact : facts) {
            frame.facts[pattern] = fact;
            Object value = term.evaluate(frame);
            if (!(value instanceof Double number)) {
                return Unknown.needing(((Unknown) value).describe() + " for " + fact.text("id"));
            }
            if (adds) {
                result += number;
            } else if (chosen == null || Slack.below(sign * number, sign * result)) {
                result = number;
                chosen = fact;
            }
        }
        if (adds) {
            return Term.finite(result, term);
        }
        if (chosen == null) {
            return Unknown.needing("at least one fact to take the " + function + " of");
        }
        return function.startsWith("idOf") ? chosen.text("id") : (Object) result;
    }
}
