package dev.proofload.rules;

import dev.proofload.text.Headroom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionsPool;

/**
 * The Drools sessions of one network, and the way of some designs' facts through them. Two of Drools' faster options
 * must stay off: direct firing ignores salience, and sessions that are not thread-safe share their rules' arguments.
 */
final class Sessions {
    /** Drools keeps every match that it has made. A design with more facts than this is shown to it in slices. */
    private static final int MOST_AT_ONCE = 500;

    /** Few enough facts to stay in a core's cache. */
    private static final int SLICE = 50;

    private static final Comparator<Fact> BY_ELEMENT = Comparator.comparingInt(fact -> fact.root().position);

    private final Set<FactType> covered;
    private final Vocabulary vocabulary;
    private final KieSessionsPool pool;
    private final List<Phase> stages;

    /** With only the rules that can fire on facts of the covered types. */
    Sessions(List<CompiledRule> all, Set<FactType> covered, Vocabulary vocabulary) {
        this.covered = covered;
        this.vocabulary = vocabulary;
        List<CompiledRule> rules = all.stream()
                .filter(rule ->
                        !Collections.disjoint(covered, rule.conditions().get(0).types()))
                .toList();
        stages = Phase.stages(rules, vocabulary);
        pool = Network.build(rules, vocabulary).newKieSessionsPool(1);
    }

    boolean covers(Set<FactType> types) {
        return covered.containsAll(types);
    }

    /**
     * Each stage shows Drools the facts with all that earlier stages derived, and fires the rules that chain on it. If
     * this throws, a session is left in an unknown state, and these sessions must not be used again.
     */
    void fire(List<DesignRun> runs) {
        KieSession session = pool.newKieSession();
        for (Phase stage : stages) {
            if (stage.reads(vocabulary.finding)) {
                runs.forEach(DesignRun::addFindingFacts);
            }
            var facts = new ArrayList<Fact>();
            for (DesignRun run : runs) {
                if (run.facts().size() > MOST_AT_ONCE) {
                    stage.parts().forEach(phase -> fireInSlices(phase, run));
                } else {
                    addFacts(stage, run, facts);
                }
            }
            fire(stage, facts, session);
        }
        session.dispose();
    }

    /** A slice holds whole elements, so each still meets its rules in their order. */
    private void fireInSlices(Phase phase, DesignRun run) {
        var facts = new ArrayList<Fact>();
        addFacts(phase, run, facts);
        if (phase.elementwise) {
            facts.sort(BY_ELEMENT);
        }
        int start = 0;
        while (start < facts.size()) {
            int end = phase.elementwise ? Math.min(start + SLICE, facts.size()) : facts.size();
            while (end < facts.size() && BY_ELEMENT.compare(facts.get(end - 1), facts.get(end)) == 0) {
                end++;
            }
            KieSession session = pool.newKieSession();
            fire(phase, facts.subList(start, end), session);
            session.dispose();
            Headroom.keep();
            start = end;
        }
    }

    private static void addFacts(Phase phase, DesignRun run, List<Fact> facts) {
        for (Fact fact : run.facts()) {
            if (phase.reads(fact.type)
                    && (fact.analysed == null || fact.analysed.failure().isEmpty())) {
                facts.add(fact);
            }
        }
    }

    private static void fire(Phase phase, List<Fact> facts, KieSession session) {
        if (!facts.isEmpty()) {
            facts.forEach(fact -> session.insert(new StagedFact(fact, phase)));
            session.fireAllRules();
        }
    }
}
