package dev.proofload.server.approvals;

import dev.proofload.server.access.Caller;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.callbacks.Outbox;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.server.submissions.Intake;
import dev.proofload.server.submissions.RevisionName;
import dev.proofload.server.submissions.StoredDesign;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** The stored decisions. {@link Approvals} makes them. */
@Singleton
public class Decisions {
    private static final RowMapper<Decision> DECISION = (row, context) -> new Decision(
            row.getLong("id"),
            row.getString("design"),
            RevisionName.orNull(row.getString("revision")),
            Decision.Ruling.valueOf(row.getString("outcome")),
            row.getString("input_digest"),
            row.getString("rule_set"),
            row.getString("submission"),
            row.getString("who"),
            row.getString("comment"),
            Columns.time(row, "at"),
            row.getString("voided_by"));

    private final Database database;
    private final AuditLog audit;
    private final Outbox outbox;

    Decisions(Database database, AuditLog audit, Outbox outbox) {
        this.database = database;
        this.audit = audit;
        this.outbox = outbox;
    }

    /** Newest first. */
    public Page<Decision> list(@Nullable String design, @Nullable String revision, Paging paging) {
        return database.read(handle -> all().whereGiven("c.design = ?", design)
                .whereGiven("c.revision = ?", revision)
                .page(handle, "c.id DESC", paging, DECISION));
    }

    public Optional<Decision> last(RevisionName name) {
        return list(name.design(), name.revision(), new Paging(0, 1)).items().stream()
                .findFirst();
    }

    Decision add(Caller caller, StoredDesign design, Decision.Ruling outcome, @Nullable String comment) {
        return database.write(handle -> {
            long id = Database.nextId(handle, "decision");
            handle.execute(
                    """
                    INSERT INTO decision (id, design, revision, outcome, input_digest, rule_set, required, submission, who, comment, at)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    id,
                    design.design(),
                    design.name().revision(),
                    outcome.name(),
                    design.inputDigest(),
                    design.ruleSet(),
                    String.join(",", design.required()),
                    design.submission(),
                    caller.name(),
                    comment,
                    Columns.now().toEpochMilli());
            return announce(
                    handle,
                    caller,
                    outcome == Decision.Ruling.APPROVED ? Outbox.DESIGN_APPROVED : Outbox.DESIGN_REJECTED,
                    id);
        });
    }

    /** For good: going back to the approved input does not bring the approval back. */
    void voidChanged(@Observes Intake.Accepted accepted) {
        database.change(handle -> {
            List<Long> changed =
                    handle.select("""
                            SELECT DISTINCT c.id FROM design d JOIN decision c ON c.design = d.name AND c.revision = d.revision
                            WHERE d.submission = ? AND c.outcome = 'APPROVED' AND c.voided_by IS NULL AND c.input_digest <> d.input_digest
                            ORDER BY c.id""", accepted.submission()).mapTo(Long.class).list();
            for (long id : changed) {
                handle.execute("UPDATE decision SET voided_by = ? WHERE id = ?", accepted.submission(), id);
                announce(handle, accepted.by(), Outbox.APPROVAL_VOIDED, id);
            }
        });
    }

    private Decision announce(Handle handle, Caller caller, String event, long id) {
        Decision decision = all().where("c.id = ?", id).one(handle, DECISION).orElseThrow();
        audit.record(
                caller,
                event,
                RevisionName.of(decision.design(), decision.revision()).toString(),
                decision);
        outbox.announce(event, decision);
        return decision;
    }

    private static Listing all() {
        return new Listing("c.*", "decision c");
    }
}
