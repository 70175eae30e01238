package dev.proofload.rules;

import java.util.Arrays;

/**
 * A fact as Drools sees it in one phase. Each phase inserts new ones, so that no match is ever taken back. It is
 * public because Drools inspects the class.
 */
public final class StagedFact {
    final Fact fact;
    final Phase phase;

    /** For the constraints that read this fact alone, whichever pattern they stand in. */
    final RuleFrame alone;

    StagedFact(Fact fact, Phase phase) {
        this.fact = fact;
        this.phase = phase;
        this.alone = new RuleFrame(RuleCompiler.MOST_PATTERNS, 0);
        Arrays.fill(alone.facts, fact);
    }
}
