package dev.proofload.server.submissions;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.proofload.check.Checker;
import dev.proofload.check.Installation;
import dev.proofload.report.ReportOptions;
import dev.proofload.report.ResultJson;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import dev.proofload.server.access.Caller;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.callbacks.Outbox;
import dev.proofload.server.jobs.Job;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.text.Document;
import dev.proofload.text.Headroom;
import dev.proofload.text.Limits;
import dev.proofload.text.ProblemException;
import dev.proofload.units.UnitSystem;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** Checks one part of a submission. The write that stores its results also closes the part, so none counts twice. */
@Singleton
class CheckPart implements Job {
    static final String NAME = "check-part";

    private final Database database;
    private final Submissions submissions;
    private final RuleSets ruleSets;
    private final AuditLog audit;
    private final Outbox outbox;
    private final MeterRegistry meters;
    private final ObjectMapper mapper;
    private final SharedHeap heap = new SharedHeap();

    private record Input(long design, Document document) {}

    CheckPart(
            Database database,
            Submissions submissions,
            RuleSets ruleSets,
            AuditLog audit,
            Outbox outbox,
            MeterRegistry meters,
            ObjectMapper mapper) {
        this.database = database;
        this.submissions = submissions;
        this.ruleSets = ruleSets;
        this.audit = audit;
        this.outbox = outbox;
        this.meters = meters;
        this.mapper = mapper;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void run(String id) {
        long part = Long.parseLong(id);
        Submission submission = owner(part).orElse(null);
        if (submission == null) {
            return;
        }
        if (submission.state() == Submission.State.QUEUED) {
            database.change(handle -> handle.execute(
                    "UPDATE submission SET state = 'RUNNING' WHERE uuid = ? AND state = 'QUEUED'", submission.id()));
        }
        Checker checker;
        try {
            checker = ruleSets.checker(submission.ruleSet()).requiring(submission.required());
        } catch (ProblemException e) {
            fail(part, "its rules cannot be used (" + e.problems().get(0) + "); submit it again");
            return;
        }
        try {
            heap.run(() -> check(part, submission, checker));
        } catch (Headroom.Exhausted e) {
            fail(part, Limits.beyondHeap("one of its designs"));
        }
    }

    private void check(long part, Submission submission, Checker checker) {
        var options = new ReportOptions(checker.digest(), UnitSystem.SI, false, false);
        var summary = new Summary();
        var outcomes = new ArrayList<Outcome>();
        for (Input input : inputs(part)) {
            DesignResult result = checker.check(input.document());
            summary.add(result);
            outcomes.add(new Outcome(input.design(), result, options));
            meters.counter(
                            "proofload.designs.checked",
                            "verdict",
                            result.verdict().name())
                    .increment();
        }
        database.change(handle -> {
            if (handle.execute("DELETE FROM open_part WHERE first_design = ?", part) == 1) {
                Outcome.insert(handle, outcomes);
                advance(handle, submissions.get(submission.id()), summary, options);
            }
        });
    }

    @Override
    public void giveUp(String id) {
        fail(
                Long.parseLong(id),
                "some of its designs could not be checked in several attempts; the server's log has the cause");
    }

    /** Empty once the part is closed. */
    private Optional<Submission> owner(long part) {
        return database.read(handle -> handle.select("SELECT submission FROM open_part WHERE first_design = ?", part)
                .mapTo(String.class)
                .findOne()
                .map(submissions::get));
    }

    private List<Input> inputs(long part) {
        return database.read(handle -> handle.select("""
                        SELECT i.design, i.document FROM open_part p
                        JOIN design_input i ON i.design BETWEEN p.first_design AND p.last_design
                        WHERE p.first_design = ? ORDER BY i.design""", part)
                .map((row, context) -> new Input(row.getLong("design"), DocumentCodec.decode(row.getBytes("document"))))
                .list());
    }

    private void advance(Handle handle, Submission before, Summary added, ReportOptions options) {
        String worst = handle.select("SELECT verdict FROM submission WHERE uuid = ?", before.id())
                .mapTo(String.class)
                .one();
        Verdict verdict = worst == null ? added.verdict() : added.verdict().worse(Verdict.valueOf(worst));
        long checked = before.progress().checked() + added.designs();
        handle.execute(
                "UPDATE submission SET checked = ?, verdict = ?, summary = ?, engine = ? WHERE uuid = ?",
                checked,
                verdict.name(),
                sum(json(added, options), before.summary()).toString(),
                Installation.VERSION,
                before.id());
        if (checked == before.progress().total()) {
            end(handle, before.id(), Submission.State.DONE, null);
        }
    }

    private JsonNode json(Summary summary, ReportOptions options) {
        try (var tokens = new com.fasterxml.jackson.databind.util.TokenBuffer(mapper, false)) {
            tokens.writeStartObject();
            new ResultJson(tokens, options).summary(summary);
            tokens.writeEndObject();
            return mapper.<JsonNode>readTree(tokens.asParser()).get("summary");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A summary is counts, in blocks. */
    private static JsonNode sum(JsonNode counts, @Nullable JsonNode earlier) {
        if (earlier == null) {
            return counts;
        }
        if (counts instanceof ObjectNode block) {
            block.properties().forEach(member -> member.setValue(sum(member.getValue(), earlier.get(member.getKey()))));
            return block;
        }
        return LongNode.valueOf(counts.asLong() + earlier.asLong());
    }

    private void fail(long part, String error) {
        database.change(handle -> owner(part).ifPresent(submission -> {
            handle.execute("DELETE FROM open_part WHERE submission = ?", submission.id());
            end(handle, submission.id(), Submission.State.ERROR, error);
        }));
    }

    private void end(Handle handle, String id, Submission.State state, @Nullable String error) {
        handle.execute(
                "UPDATE submission SET state = ?, error = ?, ended_at = ? WHERE uuid = ?",
                state.name(),
                error,
                Columns.now().toEpochMilli(),
                id);
        Submission ended = submissions.get(id);
        audit.record(Caller.SERVER, Outbox.SUBMISSION_ENDED, id, ended);
        outbox.announce(Outbox.SUBMISSION_ENDED, ended);
    }
}
