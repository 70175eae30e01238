package dev.proofload.server.web.designs;

import dev.proofload.report.Phrases;
import dev.proofload.result.Citation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.server.web.results.FindingView;
import dev.proofload.units.Digits;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The findings that differ between two results, in status or in utilization as it is shown. */
public final class FindingChanges {
    /** A finding, absent on the side where its rule gave none. */
    public record FindingChange(
            String element,
            Citation citation,
            @Nullable Finding before,
            @Nullable Finding after) {
        public boolean sameStatus() {
            return before != null && after != null && before.status() == after.status();
        }

        /** Signed; empty unless both sides have a utilization. */
        public String difference() {
            double shift = shift();
            return Double.isNaN(shift)
                    ? ""
                    : String.format(Locale.ROOT, "%+.3f", shift).replace('-', '−');
        }

        private double shift() {
            return utilization(after) - utilization(before);
        }

        private boolean shows() {
            return !sameStatus() || !shown(before).equals(shown(after));
        }
    }

    private record Key(String element, @Nullable String loadCase, boolean across, String rule) {}

    private FindingChanges() {}

    /** Changes of status come first, then the largest rises. */
    static List<FindingChange> between(DesignResult before, DesignResult after) {
        Map<Key, Finding> old = findings(before);
        Map<Key, Finding> now = findings(after);
        return InputChanges.union(now, old)
                .map(key -> change(key, old.get(key), now.get(key)))
                .filter(FindingChange::shows)
                .sorted(Comparator.comparing(FindingChange::sameStatus).thenComparingDouble(change -> -change.shift()))
                .toList();
    }

    private static FindingChange change(Key key, @Nullable Finding before, @Nullable Finding after) {
        Finding either = Objects.requireNonNull(after == null ? before : after);
        String element = key.element() + (key.loadCase() == null ? "" : " [" + key.loadCase() + "]");
        return new FindingChange(
                key.across() ? FindingView.subjectOf(either) : element, either.citation(), before, after);
    }

    private static Map<Key, Finding> findings(DesignResult design) {
        var findings = new LinkedHashMap<Key, Finding>();
        for (ElementResult element : design.elements()) {
            element.findings()
                    .forEach(finding ->
                            findings.put(new Key(element.id(), element.loadCase(), false, finding.rule()), finding));
        }
        design.findings()
                .forEach(finding ->
                        findings.put(new Key(Phrases.subject(finding), null, true, finding.rule()), finding));
        return findings;
    }

    private static double utilization(@Nullable Finding finding) {
        return finding == null ? Double.NaN : Objects.requireNonNullElse(finding.utilization(), Double.NaN);
    }

    private static String shown(@Nullable Finding finding) {
        double utilization = utilization(finding);
        return Double.isNaN(utilization) ? "" : Digits.utilization(utilization);
    }
}
