package dev.proofload.server.workbench;

import dev.proofload.server.access.Caller;
import dev.proofload.server.approvals.Revisions;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.jobs.Jobs;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.workbench.exam.Examination;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;

/** Starts impact runs, and finds them. */
@Singleton
public class Impacts {
    private static final RowMapper<Impact> IMPACT = (row, context) -> new Impact(
            row.getLong("id"),
            row.getLong("draft"),
            row.getString("files"),
            row.getLong("against"),
            Impact.ImpactState.valueOf(row.getString("state")),
            row.getLong("designs"),
            row.getLong("checked"),
            row.getLong("approved"),
            row.getLong("reached"),
            Columns.time(row, "started_at"),
            row.getString("examination") == null
                    ? null
                    : JsonColumn.read(row.getString("examination"), Examination.class),
            row.getString("error"));

    private final Database database;
    private final Drafts drafts;
    private final Revisions revisions;
    private final Jobs jobs;
    private final AuditLog audit;

    Impacts(Database database, Drafts drafts, Revisions revisions, Jobs jobs, AuditLog audit) {
        this.database = database;
        this.drafts = drafts;
        this.revisions = revisions;
        this.jobs = jobs;
        this.audit = audit;
    }

    /** Against the version that the draft changes. A run of the same files that is still underway is returned instead. */
    public Impact start(Caller caller, long draftId) {
        return database.write(handle -> {
            Draft draft = drafts.open(draftId);
            Optional<Impact> underway = latest(draftId)
                    .filter(last ->
                            last.underway() && last.files().equals(draft.files()) && last.against() == draft.base());
            if (underway.isPresent()) {
                return underway.get();
            }
            // Only a draft's last run is ever shown, and a run can have a row for every stored design.
            String earlier = " WHERE impact IN (SELECT id FROM workbench_impact WHERE draft = ?)";
            handle.execute("DELETE FROM workbench_affected" + earlier, draftId);
            handle.execute("DELETE FROM workbench_affected_rule" + earlier, draftId);
            handle.execute(
                    "UPDATE workbench_impact SET state = 'ERROR', error = 'replaced by a later run' WHERE draft = ? AND state IN ('QUEUED', 'RUNNING')",
                    draftId);
            long id = Database.nextId(handle, "workbench_impact");
            handle.execute(
                    "INSERT INTO workbench_impact (id, draft, files, against, state, designs, started_at) VALUES (?, ?, ?, ?, 'QUEUED', ?, ?)",
                    id,
                    draftId,
                    draft.files(),
                    draft.base(),
                    revisions.count(),
                    Columns.now().toEpochMilli());
            jobs.enqueue(ImpactJob.NAME, ImpactJob.step(id, 0), Jobs.URGENT);
            audit.record(caller, "draft.impact-started", draft.subject(), Map.of("impact", id, "files", draft.files()));
            return get(id);
        });
    }

    public Optional<Impact> latest(long draft) {
        return database.read(handle -> all().where("id = (SELECT MAX(id) FROM workbench_impact WHERE draft = ?)", draft)
                .one(handle, IMPACT));
    }

    /** Whether designs have been submitted since a finished run. */
    public boolean overtaken(Impact impact) {
        return impact.done() && !revisions.after(impact.reached(), 1).isEmpty();
    }

    Impact get(long id) {
        return database.read(handle -> all().where("id = ?", id).one(handle, IMPACT))
                .orElseThrow();
    }

    private static Listing all() {
        return new Listing("*", "workbench_impact");
    }
}
