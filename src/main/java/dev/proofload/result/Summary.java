package dev.proofload.result;

import java.util.EnumMap;
import java.util.Map;

/** The running totals of a run, and its verdict. */
public final class Summary {
    private final Map<Verdict, Long> designs = new EnumMap<>(Verdict.class);
    private final Map<Verdict, Long> elements = new EnumMap<>(Verdict.class);
    private final Map<Status, Long> findings = new EnumMap<>(Status.class);
    private long waived;

    public void add(DesignResult design) {
        designs.merge(design.verdict(), 1L, Long::sum);
        for (ElementResult element : design.elements()) {
            elements.merge(element.verdict(), 1L, Long::sum);
            element.findings().forEach(this::add);
        }
        design.findings().forEach(this::add);
    }

    private void add(Finding finding) {
        if (finding.waiver() == null) {
            findings.merge(finding.status(), 1L, Long::sum);
        } else {
            waived++;
        }
    }

    /** No designs at all is INVALID. */
    public Verdict verdict() {
        return designs.keySet().stream().reduce(Verdict::worse).orElse(Verdict.INVALID);
    }

    public long designs() {
        return designs.values().stream().mapToLong(count -> count).sum();
    }

    public long designs(Verdict verdict) {
        return designs.getOrDefault(verdict, 0L);
    }

    /** Each load case of an element counts by itself. */
    public long elements() {
        return elements.values().stream().mapToLong(count -> count).sum();
    }

    public long elements(Verdict verdict) {
        return elements.getOrDefault(verdict, 0L);
    }

    /** Those that are not waived. */
    public long findings(Status status) {
        return findings.getOrDefault(status, 0L);
    }

    public long waived() {
        return waived;
    }
}
