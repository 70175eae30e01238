package dev.proofload.server.submissions;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.ResultJson;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Paging;
import dev.proofload.text.Digest;
import java.util.List;
import java.util.Objects;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jspecify.annotations.Nullable;

/** A design's result in the form in which it is stored. */
final class Outcome {
    private final long design;
    private final DesignResult result;
    private final byte[] json;
    private final String findingsDigest;

    Outcome(long design, DesignResult result, ReportOptions options) {
        this.design = design;
        this.result = result;
        findingsDigest = findingsDigest(result);
        json = Columns.packed(out -> {
            try (JsonGenerator generator = ResultJson.generator(out)) {
                generator.writeStartObject();
                new ResultJson(generator, options).design(result);
                generator.writeEndObject();
            }
        });
    }

    /** Covers what was decided, but not the wording or the last digits, which a release or a processor may change. */
    static String findingsDigest(DesignResult result) {
        var digest = new Digest().add(result.verdict().name());
        for (ElementResult element : result.elements()) {
            add(element.findings(), digest.add(element.label()));
        }
        add(result.findings(), digest.add(""));
        return digest.labelled();
    }

    private static void add(List<Finding> findings, Digest digest) {
        for (Finding finding : findings) {
            Double utilization = finding.utilization();
            digest.add(finding.rule() + " " + finding.status() + " "
                    + (utilization == null ? "" : Math.round(utilization * 1e6)));
        }
    }

    static void insert(Handle handle, List<Outcome> outcomes) {
        try (PreparedBatch designs = handle.prepareBatch(
                        "UPDATE design SET title = ?, verdict = ?, elements = ?, utilization = ? WHERE id = ?");
                PreparedBatch results = handle.prepareBatch(
                        "INSERT INTO design_result (design, findings_digest, json) VALUES (?, ?, ?)");
                PreparedBatch elements = handle.prepareBatch(
                        "INSERT INTO element (design, position, name, kind, load_case, verdict, rule, utilization) VALUES (?, ?, ?, ?, ?, ?, ?, ?)")) {
            for (Outcome outcome : outcomes) {
                DesignResult result = outcome.result;
                designs.bind(0, result.title())
                        .bind(1, result.verdict().name())
                        .bind(2, result.elements().size())
                        .bind(3, outcome.highestUtilization())
                        .bind(4, outcome.design)
                        .add();
                results.add(outcome.design, outcome.findingsDigest, outcome.json);
                outcome.addElements(elements);
            }
            designs.execute();
            results.execute();
            elements.execute();
        }
    }

    private void addElements(PreparedBatch rows) {
        for (int i = 0; i < result.elements().size(); i++) {
            ElementResult element = result.elements().get(i);
            Finding governing = element.governing();
            rows.bind(0, design)
                    .bind(1, i)
                    .bind(2, element.id())
                    .bind(3, element.kind())
                    .bind(4, element.loadCase())
                    .bind(5, element.verdict().name())
                    .bind(6, governing.rule())
                    .bind(7, governing.utilization())
                    .add();
            if (rows.size() == Paging.MOST) {
                rows.execute();
            }
        }
    }

    private @Nullable Double highestUtilization() {
        return result.allFindings()
                .filter(finding -> finding.citation().mandatory())
                .map(Finding::utilization)
                .filter(Objects::nonNull)
                .max(Double::compare)
                .orElse(null);
    }
}
