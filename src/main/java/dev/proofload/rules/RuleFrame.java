package dev.proofload.rules;

import dev.proofload.formula.Frame;

/** The facts that a rule's patterns matched, and the values of its own symbols. */
final class RuleFrame extends Frame {
    final Fact[] facts;
    final Object[] locals;

    RuleFrame(int patterns, int locals) {
        this.facts = new Fact[patterns];
        this.locals = new Object[locals];
    }
}
