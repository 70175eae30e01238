package dev.proofload.server.submissions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.proofload.report.ReportFormat;
import dev.proofload.report.ResultJson;
import dev.proofload.result.DesignResult;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.api.ReportChoice;
import dev.proofload.server.api.Spool;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.units.UnitSystem;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Writes a submission's result: JSON from what was stored, and every other form by reproducing it. */
@Singleton
public class Results {
    private static final ReportChoice AS_STORED = new ReportChoice(ReportFormat.JSON, UnitSystem.SI, false);

    private final Database database;
    private final Designs designs;
    private final Rechecks rechecks;
    private final ObjectMapper mapper;

    Results(Database database, Designs designs, Rechecks rechecks, ObjectMapper mapper) {
        this.database = database;
        this.designs = designs;
        this.rechecks = rechecks;
        this.mapper = mapper;
    }

    /** The whole report, for the caller to close. */
    public InputStream report(Submission submission, ReportChoice choice) {
        if (submission.state() == Submission.State.ERROR) {
            throw Refusal.conflict("no-result", "the submission has no result: " + submission.error());
        }
        if (submission.state() != Submission.State.DONE) {
            throw Refusal.conflict(
                    "not-checked", "the submission is " + submission.state() + "; ask again once it is DONE");
        }
        if (choice.equals(AS_STORED)) {
            return Spool.of(out -> writeStored(submission, out));
        }
        return choice.report(
                rechecks.checker(submission.ruleSet(), submission.required()),
                report -> designs.of(submission).forEach(design -> report.accept(rechecks.reproduce(design))));
    }

    /** A report of one result, which may carry waivers. */
    public InputStream report(StoredDesign design, DesignResult result, ReportChoice choice) {
        return choice.report(rechecks.checker(design.ruleSet(), design.required()), report -> report.accept(result));
    }

    private void writeStored(Submission submission, OutputStream out) throws IOException {
        ObjectNode head = mapper.createObjectNode()
                .put("formatVersion", ResultJson.FORMAT_VERSION)
                .put("engine", submission.engine())
                .put("verdict", String.valueOf(submission.verdict()));
        head.putObject("ruleSet").put("digest", submission.ruleSet());
        head.set("summary", submission.summary());
        // The designs are copied as bytes into the list that ends the object.
        head.putArray("designs");
        byte[] frame = mapper.writeValueAsBytes(head);
        int listEnd = frame.length - "]}".length();
        out.write(frame, 0, listEnd);
        String separator = "\n";
        for (StoredDesign design : designs.of(submission)) {
            out.write(separator.getBytes(UTF_8));
            separator = ",\n";
            byte[] stored = database.read(
                    handle -> handle.select("SELECT json FROM design_result WHERE design = ?", design.id())
                            .mapTo(byte[].class)
                            .one());
            try (InputStream json = Columns.unpacked(stored)) {
                json.transferTo(out);
            }
        }
        out.write("\n]}\n".getBytes(UTF_8));
    }
}
