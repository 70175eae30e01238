package dev.proofload.server.web.designs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.proofload.result.Verdict;
import dev.proofload.server.submissions.Submission;
import dev.proofload.server.web.Display;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A submission with its running totals. */
public record SubmissionView(Submission submission) {
    /** How many designs have each verdict so far, the worst first. */
    public Map<Verdict, Long> verdicts() {
        var counts = new TreeMap<Verdict, Long>(Comparator.reverseOrder());
        Stream.of(Verdict.values()).forEach(verdict -> counts.put(verdict, total(Display.tone(verdict))));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    public long elements() {
        return total("elements");
    }

    private long total(String name) {
        JsonNode summary = submission.summary();
        return summary == null ? 0 : summary.path(name).asLong();
    }
}
