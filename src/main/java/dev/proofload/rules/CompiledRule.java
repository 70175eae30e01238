package dev.proofload.rules;

import dev.proofload.formula.Symbol;
import dev.proofload.result.Citation;
import dev.proofload.rules.source.RuleText;
import java.util.List;

/**
 * A rule whose names and dimensions have been checked.
 *
 * @param index its place in the files, which orders findings
 * @param family the index of its first variant
 * @param stage its conditions are matched once the values that they read are final
 * @param bindings the symbols that stand for fields
 * @param firstMatch it only derives, so that an earlier variant that matches a fact takes its place
 */
record CompiledRule(
        int index,
        int family,
        int stage,
        RuleText text,
        Heading heading,
        List<Condition> conditions,
        List<Binding> bindings,
        List<Total> totals,
        List<Statement> statements,
        boolean firstMatch) {

    /** A symbol for a field. */
    record Binding(String symbol, Symbol field) {}

    Citation citation() {
        return heading.citation();
    }

    /** Totals come first among a frame's locals, then one for each statement. */
    RuleFrame frame() {
        return new RuleFrame(conditions.size(), totals.size() + statements.size());
    }

    boolean inForce(Selection selection) {
        String edition = selection.editions().get(heading.pack());
        return heading.always()
                || (edition != null
                        && (heading.editions().isEmpty() || heading.editions().contains(edition)));
    }
}
