package dev.proofload.rules;

import dev.proofload.text.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Fires compiled rules on designs. Safe to share between threads. */
final class Engine {
    private static final int MOST_SELECTIONS = 1000;

    private final List<CompiledRule> rules;
    private final Vocabulary vocabulary;
    private final Names names;
    private final Map<Selection, boolean[]> inForce = new ConcurrentHashMap<>();
    private final @Nullable Layout[] layouts;
    private @Nullable Sessions sessions;

    Engine(List<CompiledRule> rules, Vocabulary vocabulary, Names names) {
        this.rules = rules;
        this.vocabulary = vocabulary;
        this.names = names;
        this.layouts = new Layout[vocabulary.types().size()];
    }

    /** The designs share one session, which costs less than one each. No rule joins facts of two of them. */
    List<RuleSet.Outcome> fire(List<RuleSet.Job> jobs) {
        var runs = new ArrayList<DesignRun>(jobs.size());
        var kinds = new HashSet<FactType>();
        for (RuleSet.Job job : jobs) {
            runs.add(new DesignRun(runs.size(), job, this));
            job.elements()
                    .forEach(element ->
                            kinds.add(vocabulary.typeOf(element.element().input())));
        }
        if (!fireWithinBudget(runs, sessions(kinds))) {
            return jobs.size() == 1
                    ? List.of(refusal(runs.get(0)))
                    : jobs.stream().map(job -> fire(List.of(job)).get(0)).toList();
        }
        var outcomes = new ArrayList<RuleSet.Outcome>(runs.size());
        runs.forEach(run -> outcomes.add(run.outcome()));
        return outcomes;
    }

    private boolean fireWithinBudget(List<DesignRun> runs, Sessions used) {
        boolean sound = false;
        try {
            used.fire(runs);
            sound = true;
        } catch (RuntimeException e) {
            if (runs.stream().allMatch(run -> run.joins.excess() == null)) {
                throw e;
            }
        } finally {
            if (!sound) {
                discard(used);
            }
        }
        return sound;
    }

    private static RuleSet.Outcome refusal(DesignRun run) {
        var problem = new Problem(
                "too-large",
                Objects.requireNonNull(run.joins.excess()),
                "elements",
                run.design().location());
        return new RuleSet.Outcome(List.of(), List.of(), List.of(problem));
    }

    /** The first network has only the rules of the kinds at hand, which spares a short run most of the build. */
    private synchronized Sessions sessions(Set<FactType> kinds) {
        if (sessions == null) {
            sessions = new Sessions(rules, vocabulary.factsAround(kinds), vocabulary);
        } else if (!sessions.covers(kinds)) {
            sessions = new Sessions(rules, Set.copyOf(vocabulary.types()), vocabulary);
        }
        return sessions;
    }

    @SuppressWarnings("ReferenceEquality") // another thread may have replaced them already
    private synchronized void discard(Sessions spoilt) {
        if (sessions == spoilt) {
            sessions = null;
        }
    }

    /** For each rule by its index, whether these packs and editions hold it. */
    boolean[] inForce(Selection selection) {
        boolean[] flags = inForce.get(selection);
        if (flags == null) {
            flags = new boolean[rules.size()];
            for (CompiledRule rule : rules) {
                flags[rule.index()] = rule.inForce(selection);
            }
            if (inForce.size() < MOST_SELECTIONS) {
                inForce.put(selection, flags);
            }
        }
        return flags;
    }

    /** Two threads may each make one. They are alike, and all their fields are final. */
    Layout layoutOf(FactType type) {
        Layout layout = layouts[type.number()];
        if (layout == null) {
            layout = new Layout(type, names.derivedOn(type), names.read());
            layouts[type.number()] = layout;
        }
        return layout;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }
}
