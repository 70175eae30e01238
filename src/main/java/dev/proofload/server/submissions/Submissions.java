package dev.proofload.server.submissions;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.result.Verdict;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.api.Spool;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;

/** Finds stored submissions. */
@Singleton
public class Submissions {
    private final Database database;
    private final ObjectMapper mapper;

    Submissions(Database database, ObjectMapper mapper) {
        this.database = database;
        this.mapper = mapper;
    }

    public Submission get(String id) {
        return database.read(handle -> all().where("s.uuid = ?", id).one(handle, (row, context) -> submission(row)))
                .orElseThrow(() -> Refusal.notFound("submission " + id));
    }

    /** Newest first. The verdict is the whole submission's. */
    public Page<Submission> list(Filter filter, Paging paging) {
        Listing listing = all().whereGiven("s.uuid = ?", filter.submission())
                .whereGiven("s.state = 'DONE' AND s.verdict = ?", filter.verdictName())
                .whereGiven("s.reference = ?", filter.reference());
        if (filter.design() != null && filter.revision() != null) {
            listing.where(
                    "s.uuid IN (SELECT submission FROM design WHERE name = ? AND revision = ?)",
                    filter.design(),
                    filter.revision());
        } else {
            listing.whereGiven("s.uuid IN (SELECT submission FROM design WHERE name = ?)", filter.design())
                    .whereGiven("s.uuid IN (SELECT submission FROM design WHERE revision = ?)", filter.revision());
        }
        return database.read(handle -> listing.page(handle, "s.id DESC", paging, (row, context) -> submission(row)));
    }

    public long unfinished() {
        return database.read(all().where("s.state IN ('QUEUED', 'RUNNING')")::count);
    }

    /** The file, byte for byte as it came. The caller closes the stream. */
    public InputStream input(Submission submission) {
        return Spool.of(out -> {
            Optional<byte[]> chunk = chunk(submission, 0);
            for (int next = 1; chunk.isPresent(); next++) {
                try (InputStream bytes = Columns.unpacked(chunk.get())) {
                    bytes.transferTo(out);
                }
                chunk = chunk(submission, next);
            }
        });
    }

    private Optional<byte[]> chunk(Submission submission, int position) {
        return database.read(handle -> handle.select(
                        "SELECT content FROM submission_chunk WHERE submission = ? AND position = ?",
                        submission.id(),
                        position)
                .mapTo(byte[].class)
                .findOne());
    }

    private static Listing all() {
        return new Listing("s.*", "submission s");
    }

    private Submission submission(ResultSet row) throws SQLException {
        var state = Submission.State.valueOf(row.getString("state"));
        String summary = row.getString("summary");
        try {
            return new Submission(
                    row.getString("uuid"),
                    state,
                    new Submission.Progress(row.getLong("checked"), row.getLong("designs")),
                    // Until the end the column holds only the worst so far.
                    state == Submission.State.DONE ? Verdict.valueOf(row.getString("verdict")) : null,
                    row.getString("reference"),
                    row.getString("file"),
                    row.getString("submitted_by"),
                    Columns.time(row, "submitted_at"),
                    Columns.optionalTime(row, "ended_at"),
                    row.getString("rule_set"),
                    Columns.names(row, "required"),
                    row.getString("engine"),
                    summary == null ? null : mapper.readTree(summary),
                    row.getString("error"));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
