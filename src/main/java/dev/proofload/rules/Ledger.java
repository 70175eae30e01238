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

    private static final Comparator<Entry> BY_RULE = Comparator.comparingInt(entry -> entry.rule.index());

    private final Fact fact;
    private final Map<String, Entry> findings = new HashMap<>();
    private final List<Published> published = new ArrayList<>();
    private final List<CompiledRule> claims = new ArrayList<>();
    private final List<Derivation> derivations = new ArrayList<>();
    private Set<String> stoppedBy = Set.of();

    private record Entry(CompiledRule rule, int position, Finding finding) {}

    /** @param settled two rules disagree on the value, so no third can mend it */
    private record Published(Layout.Cell cell, CompiledRule rule, Statement statement, boolean settled) {}

    Ledger(Fact fact) {
        this.fact = fact;
    }

    /** Of the variants that only derive, the first to match has the fact. */
    boolean claim(CompiledRule rule) {
        for (CompiledRule earlier : claims) {
            if (earlier.family() == rule.family()) {
                return earlier.index() == rule.index();
            }
        }
        return claims.add(rule);
    }

    /** Records a value for other rules, and returns the one that the rule itself goes on with. */
    Object publish(CompiledRule rule, Statement statement, Object value) {
        Layout.Cell cell = fact.cell(statement.name());
        Object before = fact.own(cell);
        int place = before == null ? -1 : placeOf(cell);
        if (statement.verb().gathers()) {
            if (place < 0) {
                published.add(new Published(cell, rule, statement, false));
            }
            fact.put(cell, before == null ? value : gather(statement, before, value));
            return value;
        }
        if (before != null && (place < 0 || published.get(place).settled)) {
            return before;
        }
        if (before == null || before instanceof Unknown) {
            Object now = cell.slot() != null && value instanceof Unknown unknown
                    ? cell.missing().orElse(unknown)
                    : value;
            var how = new Published(cell, rule, statement, false);
            if (place < 0) {
                published.add(how);
            } else {
                published.set(place, how);
            }
            fact.put(cell, now);
            return now;
        }
        return value instanceof Unknown || same(before, value) ? before : dispute(rule, statement, place);
    }

    private int placeOf(Layout.Cell cell) {
        int place = published.size() - 1;
        while (place >= 0 && published.get(place).cell.index() != cell.index()) {
            place--;
        }
        return place;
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

    private Unknown dispute(CompiledRule rule, Statement statement, int place) {
        Published earlier = published.get(place);
        var unknown = Unknown.needing("one value of `" + statement.name() + "`, on which "
                + earlier.rule.text().name() + " and " + rule.text().name() + " disagree");
        published.set(place, new Published(earlier.cell, rule, statement, true));
        fact.put(earlier.cell, unknown);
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
        stoppedBy = new HashSet<>(stoppedBy);
        stoppedBy.add(rule.citation().rule());
    }

    boolean stopped() {
        return !stoppedBy.isEmpty();
    }

    void explain(Derivation derivation) {
        derivations.add(derivation);
    }

    /** A new list, in the order of the rule files. */
    List<Finding> findings() {
        var entries = new ArrayList<>(findings.values());
        entries.sort(BY_RULE);
        var shown = new ArrayList<Finding>(entries.size());
        for (Entry entry : entries) {
            if (stoppedBy.isEmpty()
                    || stoppedBy.contains(entry.finding.rule())
                    || entry.rule.heading().independent()) {
                shown.add(entry.finding);
            }
        }
        return shown;
    }

    List<Derivation> derivations() {
        return derivations;
    }

    /** Adds the known values that rules derived, and the defaults that they assumed. */
    void addPublished(Map<String, Datum> values, Map<String, Datum> defaults) {
        for (Published how : published) {
            FactType.Slot slot = how.cell.slot();
            Datum datum = (slot == null ? how.statement.term().type() : slot.type())
                    .datum(Objects.requireNonNull(fact.own(how.cell)));
            if (datum != null) {
                (how.statement.verb() == Verb.ASSUME ? defaults : values).put(how.cell.name(), datum);
            }
        }
    }
}
