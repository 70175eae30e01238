package dev.proofload.rules;

import dev.proofload.formula.Term;
import dev.proofload.formula.Unknown;
import dev.proofload.result.Derivation;
import dev.proofload.result.Finding;
import dev.proofload.result.Status;
import dev.proofload.units.Datum;
import dev.proofload.units.Slack;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What rules have derived and found for one fact. It keeps one finding for each rule: the worst. */
final class Ledger {
    /** An unchecked part outranks a failed one, as it may be worse. */
    private static final List<Status> FROM_BEST = List.of(Status.PASS, Status.WARN, Status.FAIL, Status.INCOMPLETE);

    private static final Comparator<Entry> WORSE = Comparator.<Entry>comparingInt(
                    entry -> FROM_BEST.indexOf(entry.finding.status()))
            .thenComparingDouble(entry -> entry.finding.severity())
            .thenComparingInt(entry -> -entry.rule.index())
            .thenComparingInt(entry -> -entry.position);

    private final Fact fact;
    private final Map<String, Entry> findings = new HashMap<>();
    private final Map<String, Published> published = new LinkedHashMap<>();
    private final Map<String, CompiledRule> claims = new HashMap<>();
    private final List<Derivation> derivations = new ArrayList<>();
    private final Set<String> stoppedBy = new HashSet<>();

    private record Entry(CompiledRule rule, int position, Finding finding) {}

    /** @param settled two rules disagree on the value, so no third can mend it */
    private record Published(CompiledRule rule, Statement statement, boolean settled) {}

    Ledger(Fact fact) {
        this.fact = fact;
    }

    /** Of the variants that only derive, the first to match has the fact. */
    boolean claim(CompiledRule rule) {
        return claims.computeIfAbsent(rule.citation().rule(), id -> rule).index() == rule.index();
    }

    /** Records a value for other rules, and returns the one that the rule itself goes on with. */
    Object publish(CompiledRule rule, Statement statement, Object value) {
        String name = statement.name();
        Object before = fact.values.get(name);
        Published earlier = published.get(name);
        if (statement.verb().gathers()) {
            published.putIfAbsent(name, new Published(rule, statement, false));
            fact.values.put(name, before == null ? value : gather(statement, before, value));
            return value;
        }
        if (before != null && (earlier == null || earlier.settled)) {
            return before;
        }
        if (before == null || earlier == null || before instanceof Unknown) {
            boolean field = fact.type.slot(name) != null;
            Object now = field && value instanceof Unknown unknown
                    ? Unknown.field(name).orElse(unknown)
                    : value;
            published.put(name, new Published(rule, statement, false));
            fact.values.put(name, now);
            return now;
        }
        return value instanceof Unknown || same(before, value) ? before : dispute(rule, statement, earlier.rule);
    }

    private static Object gather(Statement statement, Object before, Object value) {
        if (before instanceof Double one && value instanceof Double other) {
            return switch (statement.verb()) {
                case LEAST -> Math.min(one, other);
                case GREATEST -> Math.max(one, other);
                default -> Term.finite(one + other, statement.term());
            };
        }
        return Objects.requireNonNull(Unknown.among(before, value));
    }

    private static boolean same(Object one, Object other) {
        return (one instanceof Double a && other instanceof Double b) ? Slack.equal(a, b) : one.equals(other);
    }

    private Unknown dispute(CompiledRule rule, Statement statement, CompiledRule earlier) {
        var unknown = Unknown.needing("one value of `" + statement.name() + "`, on which "
                + earlier.text().name() + " and " + rule.text().name() + " disagree");
        published.put(statement.name(), new Published(rule, statement, true));
        fact.values.put(statement.name(), unknown);
        fact.root()
                .ledger
                .find(
                        rule,
                        fact,
                        Finding.incomplete(rule.citation(), "Not checked: needs " + unknown.describe() + "."));
        return unknown;
    }

    void find(CompiledRule rule, Fact about, Finding finding) {
        findings.merge(
                finding.rule(),
                new Entry(rule, about.position, finding),
                (one, other) -> WORSE.compare(other, one) > 0 ? other : one);
    }

    void stop(CompiledRule rule) {
        stoppedBy.add(rule.citation().rule());
    }

    boolean stopped() {
        return !stoppedBy.isEmpty();
    }

    void explain(Derivation derivation) {
        derivations.add(derivation);
    }

    /** In the order of the rule files. */
    List<Finding> findings() {
        return findings.values().stream()
                .filter(entry -> stoppedBy.isEmpty()
                        || stoppedBy.contains(entry.finding.rule())
                        || entry.rule.heading().independent())
                .sorted(Comparator.comparingInt(entry -> entry.rule.index()))
                .map(Entry::finding)
                .toList();
    }

    List<Derivation> derivations() {
        return derivations;
    }

    /** Adds the known values that rules derived, and the defaults that they assumed. */
    void addPublished(Map<String, Datum> values, Map<String, Datum> defaults) {
        published.forEach((name, how) -> {
            FactType.Slot slot = fact.type.slot(name);
            Datum datum = (slot == null ? how.statement.term().type() : slot.type()).datum(fact.get(name));
            if (datum != null) {
                (how.statement.verb() == Verb.ASSUME ? defaults : values).put(name, datum);
            }
        });
    }
}
