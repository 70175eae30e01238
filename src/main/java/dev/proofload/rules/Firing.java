package dev.proofload.rules;

import dev.proofload.formula.Term;
import dev.proofload.formula.Type;
import dev.proofload.formula.Unknown;
import dev.proofload.result.Citation;
import dev.proofload.result.Derivation;
import dev.proofload.result.Finding;
import dev.proofload.result.Margin;
import dev.proofload.result.Status;
import dev.proofload.result.Wording;
import dev.proofload.rules.source.RuleText;
import dev.proofload.units.Quantity;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One rule acting on one match. Whatever is unknown, in its conditions or its formulas, ends as INCOMPLETE. */
final class Firing {
    private final CompiledRule rule;
    private final RuleFrame frame;
    private final Fact first;

    /** Set where it is not certain that the rule applies. */
    private @Nullable Unknown doubt;

    private Firing(CompiledRule rule, Object[] matched) {
        this.rule = rule;
        this.frame = rule.frame();
        this.first = ((StagedFact) matched[0]).fact;
        for (int i = 0; i < matched.length; i++) {
            if (matched[i] instanceof StagedFact staged) {
                frame.facts[i] = staged.fact;
            }
        }
    }

    /** @param matched for each pattern its fact, or the list of facts that it collected */
    static void fire(CompiledRule rule, Object... matched) {
        var firing = new Firing(rule, matched);
        Ledger subject = firing.subject();
        try {
            if (firing.applies(matched) && (!rule.firstMatch() || firing.first.ledger.claim(rule))) {
                firing.run(subject);
            }
        } catch (RuntimeException e) {
            subject.find(
                    rule,
                    firing.first,
                    Finding.incomplete(rule.citation(), "Not checked: the rule broke down (" + e + ")."));
        }
    }

    private boolean applies(Object[] matched) {
        for (int i = 0; i < matched.length; i++) {
            Object holds = matched[i] instanceof StagedFact
                    ? rule.conditions().get(i).test(frame)
                    : quantify(i, (List<?>) matched[i]);
            if (Boolean.FALSE.equals(holds)) {
                return false;
            }
            doubt = Unknown.among(doubt, holds);
        }
        return true;
    }

    private Object quantify(int pattern, List<?> collected) {
        Condition condition = rule.conditions().get(pattern);
        var facts = new ArrayList<Fact>(collected.size());
        collected.forEach(staged -> facts.add(((StagedFact) staged).fact));
        facts.sort(Fact.BY_POSITION);
        boolean some = false;
        Unknown perhaps = null;
        for (Fact fact : facts) {
            frame.facts[pattern] = fact;
            Object holds = condition.test(frame);
            some |= holds.equals(true);
            perhaps = Unknown.among(perhaps, holds);
        }
        if (condition.mode() != RuleText.Mode.ACCUMULATE) {
            return some || perhaps == null ? (Object) (some == (condition.mode() == RuleText.Mode.EXISTS)) : perhaps;
        }
        for (Total total : rule.totals()) {
            if (total.pattern() == pattern) {
                frame.locals[total.local()] = total.over(facts, frame);
            }
        }
        return perhaps == null ? true : perhaps;
    }

    /** One element's ledger, or the design's ledger for the several elements that were joined. */
    private Ledger subject() {
        if (rule.conditions().size() == 1) {
            return first.root().ledger;
        }
        var roots = new ArrayList<Fact>(frame.facts.length);
        for (Fact fact : frame.facts) {
            if (fact != null && (fact.analysed != null || fact.equals(first)) && !roots.contains(fact.root())) {
                roots.add(fact.root());
            }
        }
        roots.sort(Fact.BY_POSITION);
        return roots.size() == 1 ? roots.get(0).ledger : first.run.jointLedger(roots);
    }

    private void run(Ledger subject) {
        boolean derives = false;
        boolean judges = false;
        int local = rule.totals().size();
        for (Statement statement : rule.statements()) {
            Verb verb = statement.verb();
            if (verb.assigns()) {
                Object value = doubt != null && verb.publishes() ? doubt : Term.valueOf(statement.term(), frame);
                Ledger ledger = verb.onElement() ? first.root().ledger : first.ledger;
                frame.locals[local] = verb.publishes() ? ledger.publish(rule, statement, value) : value;
                derives =
                        derives || (verb.publishes() && !(value instanceof Unknown) && !first.given(statement.name()));
            } else if (!verb.describes()) {
                judges = true;
                judge(statement, subject);
            }
            local++;
        }
        if (derives && !judges) {
            first.root()
                    .ledger
                    .explain(new Derivation(rule.citation(), first.text("part"), () -> Working.of(rule, frame)));
        }
    }

    private void judge(Statement statement, Ledger subject) {
        Verb verb = statement.verb();
        Statement.Sides sides = statement.sides();
        Object demand = (sides == null ? statement.term() : sides.demand()).evaluate(frame);
        Object capacity = sides == null ? demand : sides.capacity().evaluate(frame);
        Unknown unknown = Unknown.among(doubt, Unknown.among(demand, capacity));
        if (verb == Verb.PASS) {
            // A bare pass has no condition, so what it states is what it vouches for.
            for (Term stated : statement.message().terms()) {
                unknown = Unknown.among(unknown, stated.evaluate(frame));
            }
        }
        conclude(statement, subject, unknown, demand, capacity);
    }

    private void conclude(
            Statement statement, Ledger subject, @Nullable Unknown doubtful, Object demand, Object capacity) {
        Verb verb = statement.verb();
        Statement.Sides sides = statement.sides();
        if (doubtful != null) {
            find(subject, Status.INCOMPLETE, null, system -> "Not checked: needs " + doubtful.describe() + ".");
        } else if (verb == Verb.REJECT) {
            first.run.reject(first, statement.name(), statement.message().in(frame, UnitSystem.SI));
        } else if (sides != null) {
            Type type = sides.type();
            weigh(
                    subject,
                    statement,
                    new Margin(
                            new Quantity((Double) demand, type.dimension(), type.measure()),
                            new Quantity((Double) capacity, type.dimension(), type.measure())));
        } else if (verb == Verb.REQUIRE || verb == Verb.RECOMMEND) {
            boolean holds = demand.equals(true);
            find(
                    subject,
                    holds ? Status.PASS : broken(verb),
                    null,
                    system -> Working.ofCondition(statement, holds, frame, system));
        } else {
            if (verb == Verb.STOP) {
                subject.stop(rule);
            }
            Status status = verb == Verb.STOP ? Status.INCOMPLETE : Status.valueOf(verb.name());
            find(subject, status, null, system -> statement.message().in(frame, system));
        }
    }

    private void weigh(Ledger subject, Statement statement, Margin margin) {
        Status status = margin.holds() ? Status.PASS : broken(statement.verb());
        find(subject, status, margin, system -> Working.ofMargin(statement, margin, frame, system));
    }

    private static Status broken(Verb verb) {
        return verb == Verb.REQUIRE ? Status.FAIL : Status.WARN;
    }

    private void find(Ledger subject, Status status, @Nullable Margin margin, Wording core) {
        Wording message = system -> {
            String part = first.text("part");
            String text = part.isEmpty() ? core.in(system) : part + ": " + core.in(system);
            for (Statement note : rule.statements()) {
                if (note.verb() == Verb.NOTE && status != Status.INCOMPLETE) {
                    text += " " + note.message().in(frame, system);
                }
            }
            return text;
        };
        Citation citation = rule.citation();
        for (Statement cite : rule.statements()) {
            if (cite.verb() == Verb.CITE && status != Status.INCOMPLETE) {
                citation = new Citation(
                        citation.rule(),
                        cite.message().in(frame, UnitSystem.SI),
                        citation.title(),
                        citation.mandatory());
            }
        }
        subject.find(
                rule, first, new Finding(citation, status, margin, message, () -> Working.of(rule, frame), null, null));
    }
}
