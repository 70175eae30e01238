package dev.proofload.impact;

import dev.proofload.result.Citation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Verdict;
import dev.proofload.text.Problem;
import dev.proofload.units.UnitSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One design under two rule sets.
 *
 * @param changes the findings that differ: first those that weigh on the verdict, then by utilization
 * @param errors why it is INVALID: after the change if it is then, else before
 */
public record Comparison(
        String design,
        @Nullable String revision,
        Verdict before,
        Verdict after,
        List<Change> changes,
        List<Problem> errors) {

    private record Key(
            List<String> elements, boolean joint, @Nullable String loadCase, String rule, int repeat) {}

    public static Comparison of(DesignResult before, DesignResult after, UnitSystem units) {
        var changes = new ArrayList<Change>();
        // An INVALID design has no findings, and listing all of the other side's as changed would bury the cause.
        if (before.verdict() != Verdict.INVALID && after.verdict() != Verdict.INVALID) {
            Map<Key, Finding> old = index(before);
            Map<Key, Finding> now = index(after);
            var keys = new LinkedHashSet<>(now.keySet());
            keys.addAll(old.keySet());
            for (Key key : keys) {
                Finding was = old.get(key);
                Finding is = now.get(key);
                if (was == null || is == null || !Change.alike(was, is)) {
                    changes.add(change(key, was, is, units));
                }
            }
        }
        changes.sort(Comparator.comparing(Change::decisive)
                .thenComparingDouble(Change::peak)
                .reversed());
        return new Comparison(
                after.design(),
                after.revision(),
                before.verdict(),
                after.verdict(),
                List.copyOf(changes),
                after.errors().isEmpty() ? before.errors() : after.errors());
    }

    public boolean flips() {
        return before != after;
    }

    /** The changes that weigh on the verdict. */
    public List<Change> decisive() {
        return changes.stream().filter(Change::decisive).toList();
    }

    private static Change change(Key key, @Nullable Finding was, @Nullable Finding is, UnitSystem units) {
        Citation citation = Objects.requireNonNull(is == null ? was : is).citation();
        return new Change(
                String.join(", ", key.elements),
                key.loadCase,
                key.rule,
                citation.clause(),
                citation.title(),
                was == null ? null : Change.Side.of(was, was.message().in(units)),
                is == null ? null : Change.Side.of(is, is.message().in(units)));
    }

    private static Map<Key, Finding> index(DesignResult design) {
        var findings = new LinkedHashMap<Key, Finding>();
        for (ElementResult element : design.elements()) {
            for (Finding finding : element.findings()) {
                findings.put(new Key(List.of(element.id()), false, element.loadCase(), finding.rule(), 0), finding);
            }
        }
        for (Finding finding : design.findings()) {
            Finding.Subject subject = finding.subject();
            List<String> ids = subject == null ? List.of() : subject.elements();
            String loadCase = subject == null ? null : subject.loadCase();
            // A rule may join the same elements in several pairs of load cases.
            int repeat = 0;
            while (findings.putIfAbsent(new Key(ids, true, loadCase, finding.rule(), repeat), finding) != null) {
                repeat++;
            }
        }
        return findings;
    }
}
