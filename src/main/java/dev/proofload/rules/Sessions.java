package dev.proofload.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.KieSessionsPool;

/**
 * The Drools sessions of one network, and the way of some designs' facts through them. Two of Drools' faster options
 * must stay off: direct firing ignores salience, and sessions that are not thread-safe share their rules' arguments.
 */
final class Sessions {
    /** Past this many facts a session is emptied between stages, as it keeps every match that it has made. */
    private static final int MOST_KEPT = 2000;

    private final Set<FactType> covered;
    private final Vocabulary vocabulary;
    private final KieSessionsPool pool;

    /** For each stage, and each type of fact by its number, whether a rule matches that type. */
    private final List<boolean[]> stages = new ArrayList<>();

    /** With only the rules that can fire on facts of the covered types. */
    Sessions(List<CompiledRule> all, Set<FactType> covered, Vocabulary vocabulary) {
        this.covered = covered;
        this.vocabulary = vocabulary;
        var rules = new ArrayList<CompiledRule>();
        for (CompiledRule rule : all) {
            if (!Collections.disjoint(covered, rule.conditions().get(0).types())) {
                rules.add(rule);
                while (stages.size() <= rule.stage()) {
                    stages.add(new boolean[vocabulary.types().size()]);
                }
                for (Condition condition : rule.conditions()) {
                    condition.types().forEach(type -> stages.get(rule.stage())[type.number()] = true);
                }
            }
        }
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
        int kept = 0;
        for (int stage = 0; stage < stages.size(); stage++) {
            if (kept > MOST_KEPT) {
                session.dispose();
                session = pool.newKieSession();
                kept = 0;
            }
            int inserted = insert(runs, stage, session);
            if (inserted > 0) {
                session.fireAllRules();
            }
            kept += inserted;
        }
        session.dispose();
    }

    private int insert(List<DesignRun> runs, Integer stage, KieSession session) {
        boolean[] wanted = stages.get(stage);
        int inserted = 0;
        for (DesignRun run : runs) {
            if (wanted[vocabulary.finding.number()]) {
                run.addFindingFacts();
            }
            for (Fact fact : run.facts()) {
                if (wanted[fact.type.number()]
                        && (fact.analysed == null || fact.analysed.failure().isEmpty())) {
                    session.insert(new StagedFact(fact, stage));
                    inserted++;
                }
            }
        }
        return inserted;
    }
}
