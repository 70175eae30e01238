package dev.proofload.server.submissions;

import dev.proofload.check.Installation;
import dev.proofload.server.Settings;
import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.api.Spool;
import dev.proofload.server.api.Upload;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.jobs.Jobs;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.text.Digest;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/**
 * Accepts submissions. The file is split into designs before the answer, so that from then on the gate knows of every
 * changed input, checked or not.
 */
@Singleton
public class Intake {
    private final Database database;
    private final Submissions submissions;
    private final RuleSets ruleSets;
    private final Jobs jobs;
    private final AuditLog audit;
    private final Event<Accepted> accepted;
    private final Settings settings;

    /** Fired inside the write that stores a submission. */
    public record Accepted(String submission, Caller by) {}

    /**
     * What comes with a file.
     *
     * @param idempotencyKey makes a repeat by the same caller harmless
     */
    public record Cover(
            @Nullable String reference,
            List<String> required,
            @Nullable String idempotencyKey) {
        public Cover {
            reference = Given.optionalName("reference", reference);
            idempotencyKey = Given.optionalName("Idempotency-Key", idempotencyKey);
        }
    }

    Intake(
            Database database,
            Submissions submissions,
            RuleSets ruleSets,
            Jobs jobs,
            AuditLog audit,
            Event<Accepted> accepted,
            Settings settings) {
        this.database = database;
        this.submissions = submissions;
        this.ruleSets = ruleSets;
        this.jobs = jobs;
        this.audit = audit;
        this.accepted = accepted;
        this.settings = settings;
    }

    /** Returns the submission's id, once it is safely stored. */
    public String submit(Caller caller, Upload upload, Cover cover) throws IOException {
        try (Spool file = Spool.filledBy(upload.bytes()::transferTo)) {
            String request = fingerprint(upload.from(file.read()), cover);
            Optional<String> earlier = database.read(handle -> admit(handle, caller, cover, request));
            if (earlier.isPresent()) {
                return earlier.get();
            }
            // Refuses an unknown pack now rather than in a job.
            ruleSets.activeChecker(cover.required());
            try (var staging = new Staging(upload, file)) {
                return database.write(handle -> admit(handle, caller, cover, request)
                        .orElseGet(() -> {
                            String id = insert(handle, caller, upload.fileName(), cover, request);
                            queue(handle, id, staging.insert(handle, id));
                            audit.record(caller, "submission.accepted", id, submissions.get(id));
                            accepted.fire(new Accepted(id, caller));
                            return id;
                        }));
            }
        }
    }

    private static String fingerprint(Upload upload, Cover cover) throws IOException {
        var digest = new Digest()
                .add(upload.fileName())
                .add(String.valueOf(upload.format()))
                .add(Objects.toString(cover.reference(), ""))
                .add(String.join(",", cover.required()));
        for (byte[] block = upload.bytes().readNBytes(1 << 16);
                block.length > 0;
                block = upload.bytes().readNBytes(1 << 16)) {
            digest.add(block);
        }
        return digest.labelled();
    }

    /** The id of the submission that this request repeats, if any. Throws if it cannot be taken. */
    private Optional<String> admit(Handle handle, Caller caller, Cover cover, String request) {
        record Earlier(String id, String request) {}
        Optional<Earlier> earlier = handle.select(
                        "SELECT uuid, request_digest FROM submission WHERE submitted_by = ? AND idempotency_key = ?",
                        caller.name(),
                        Objects.toString(cover.idempotencyKey(), ""))
                .map((row, context) -> new Earlier(row.getString("uuid"), row.getString("request_digest")))
                .findOne();
        if (earlier.isPresent() && !earlier.get().request().equals(request)) {
            throw new Refusal(
                    422,
                    "idempotency-key-reused",
                    "this Idempotency-Key was used for another file or other parameters; use a new key");
        }
        if (earlier.isEmpty() && submissions.unfinished() >= settings.maxQueue()) {
            throw new Refusal(429, "queue-full", "the queue is full, and nothing was stored; submit again shortly");
        }
        return earlier.map(Earlier::id);
    }

    private String insert(Handle handle, Caller caller, String fileName, Cover cover, String request) {
        // Not a counter: after a restore, an id that a caller still holds must not lead to another's verdict.
        String id = UUID.randomUUID().toString();
        handle.execute(
                """
                INSERT INTO submission (id, uuid, state, reference, file, submitted_by, submitted_at, rule_set,
                    required, engine, idempotency_key, request_digest)
                VALUES (?, ?, 'QUEUED', ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                Database.nextId(handle, "submission"),
                id,
                cover.reference(),
                fileName,
                caller.name(),
                Columns.now().toEpochMilli(),
                ruleSets.active().digest(),
                String.join(",", ruleSets.required(cover.required())),
                Installation.VERSION,
                cover.idempotencyKey(),
                request);
        return id;
    }

    /** The later a part, the lower its priority, so a large batch gives way to the start of every other. */
    private void queue(Handle handle, String id, List<Staging.Part> parts) {
        for (int i = 0; i < parts.size(); i++) {
            Staging.Part part = parts.get(i);
            handle.execute(
                    "INSERT INTO open_part (first_design, last_design, submission) VALUES (?, ?, ?)",
                    part.first(),
                    part.last(),
                    id);
            jobs.enqueue(
                    CheckPart.NAME, Long.toString(part.first()), Math.max(Jobs.URGENT - 1 - i, Jobs.BACKGROUND + 1));
        }
        long designs = parts.get(parts.size() - 1).last() - parts.get(0).first() + 1;
        handle.execute("UPDATE submission SET designs = ? WHERE uuid = ?", designs, id);
    }
}
