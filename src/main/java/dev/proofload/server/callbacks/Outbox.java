package dev.proofload.server.callbacks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.server.jobs.Jobs;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jdbi.v3.core.Handle;

/** Events that are to be sent, and the log of sending them. */
@Singleton
public class Outbox {
    public static final String SUBMISSION_ENDED = "submission.ended";
    public static final String DESIGN_APPROVED = "design.approved";
    public static final String DESIGN_REJECTED = "design.rejected";
    public static final String APPROVAL_VOIDED = "approval.voided";
    public static final String WAIVER_GRANTED = "waiver.granted";
    public static final String WAIVER_REVOKED = "waiver.revoked";
    public static final List<String> EVENTS = List.of(
            SUBMISSION_ENDED, DESIGN_APPROVED, DESIGN_REJECTED, APPROVAL_VOIDED, WAIVER_GRANTED, WAIVER_REVOKED);

    private final Database database;
    private final Endpoints endpoints;
    private final Jobs jobs;
    private final ObjectMapper mapper;

    Outbox(Database database, Endpoints endpoints, Jobs jobs, ObjectMapper mapper) {
        this.database = database;
        this.endpoints = endpoints;
        this.jobs = jobs;
        this.mapper = mapper;
    }

    /** Call it inside the write that it tells of, so that both happen or neither. */
    public void announce(String event, Object data) {
        Instant now = Columns.now();
        String body = mapper.createObjectNode()
                .put("type", event)
                .put("timestamp", now.toString())
                .set("data", mapper.valueToTree(data))
                .toString();
        database.change(handle -> {
            for (Endpoint endpoint : endpoints.wanting(event)) {
                String id = "msg_" + UUID.randomUUID();
                handle.execute(
                        "INSERT INTO delivery (id, message, endpoint, event, body, state, created_at) VALUES (?, ?, ?, ?, ?, 'PENDING', ?)",
                        Database.nextId(handle, "delivery"),
                        id,
                        endpoint.id(),
                        event,
                        body,
                        now.toEpochMilli());
                jobs.enqueue(Deliver.NAME, id, Jobs.ORDINARY);
            }
        });
    }

    /** Newest first. */
    public Page<Delivery> log(Endpoint endpoint, Paging paging) {
        return database.read(handle -> new Listing("*", "delivery")
                .where("endpoint = ?", endpoint.id())
                .page(
                        handle,
                        "id DESC",
                        paging,
                        (row, context) -> new Delivery(
                                row.getString("message"),
                                endpoint.id(),
                                row.getString("event"),
                                Delivery.Stage.valueOf(row.getString("state")),
                                Columns.time(row, "created_at"),
                                attempts(handle, row.getString("message")))));
    }

    public long pending() {
        return database.read(new Listing("*", "delivery").where("state = 'PENDING'")::count);
    }

    private static List<Delivery.Attempt> attempts(Handle handle, String message) {
        return new Listing("*", "delivery_attempt")
                .where("message = ?", message)
                .list(
                        handle,
                        "at",
                        (row, context) -> new Delivery.Attempt(
                                Columns.time(row, "at"),
                                row.getObject("status") == null ? null : row.getInt("status"),
                                row.getString("error")));
    }
}
