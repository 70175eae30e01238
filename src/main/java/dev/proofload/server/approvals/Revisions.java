package dev.proofload.server.approvals;

import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.server.submissions.Designs;
import dev.proofload.server.submissions.Filter;
import dev.proofload.server.submissions.RevisionName;
import dev.proofload.server.submissions.StoredDesign;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.core.mapper.RowMapper;

/** Finds the latest stored design of each revision, with its approval. */
@Singleton
public class Revisions {
    private static final String APPROVAL = """
            CASE WHEN c.id IS NULL THEN 'NONE'
                 WHEN c.outcome = 'REJECTED' AND c.input_digest = d.input_digest THEN 'REJECTED'
                 WHEN c.outcome = 'REJECTED' THEN 'NONE'
                 WHEN c.outcome = 'APPROVED' AND c.voided_by IS NULL AND c.input_digest = d.input_digest
                      AND c.rule_set = s.rule_set AND c.required = s.required THEN 'APPROVED'
                 ELSE 'VOID' END""";
    private static final String WITH_LAST_DECISION = Designs.FROM
            + " LEFT JOIN decision c ON c.id = (SELECT MAX(id) FROM decision WHERE design = d.name AND revision = d.revision)";
    private static final RowMapper<Revision> REVISION = (row, context) ->
            new Revision(Designs.DESIGN.map(row, context), Approval.valueOf(row.getString("approval")));

    private final Database database;

    Revisions(Database database) {
        this.database = database;
    }

    public Optional<Revision> find(RevisionName name) {
        return database.read(handle -> latest().where("d.name = ? AND d.revision = ?", name.design(), name.revision())
                .one(handle, REVISION));
    }

    /** Newest first. With no approvals named, all are listed; NONE and VOID make a reviewer's queue. */
    public Page<Revision> list(Filter filter, Set<Approval> approvals, Paging paging) {
        Listing listing = Designs.narrowed(latest(), filter);
        if (!approvals.isEmpty()) {
            listing.where(
                    APPROVAL + " IN (" + String.join(", ", Collections.nCopies(approvals.size(), "?")) + ")",
                    approvals.stream().map(Approval::name).toArray());
        }
        return database.read(handle -> listing.page(handle, "d.id DESC", paging, REVISION));
    }

    /** For going through them all: the next few by stored design id, from 0 on. */
    public List<Revision> after(long designId, int limit) {
        return database.read(
                handle -> latest().where("d.id > ?", designId).list(handle, "d.id", new Paging(0, limit), REVISION));
    }

    public long count() {
        return database.read(latest()::count);
    }

    /** Whether the design's own submission gives its name and revision to other input too. */
    boolean ambiguous(StoredDesign design) {
        return database.read(
                        sameRevision(design)
                                .where(
                                        "d.submission = ? AND d.input_digest <> ?",
                                        design.submission(),
                                        design.inputDigest())::count)
                > 0;
    }

    /** Everyone who ever submitted this input: a colleague's repeat does not make it someone else's work. */
    List<String> submitters(StoredDesign design) {
        return database.read(handle -> sameRevision(design)
                .where("d.input_digest = ?", design.inputDigest())
                .list(handle, "s.submitted_by", (row, context) -> row.getString("submitted_by")));
    }

    private static Listing sameRevision(StoredDesign design) {
        return new Listing("DISTINCT s.submitted_by", Designs.FROM)
                .where(
                        "d.name = ? AND d.revision = ?",
                        design.design(),
                        design.name().revision());
    }

    private static Listing latest() {
        return new Listing(Designs.COLUMNS + ", " + APPROVAL + " AS approval", WITH_LAST_DECISION)
                .where(
                        "NOT EXISTS (SELECT 1 FROM design n WHERE n.name = d.name AND n.revision = d.revision AND n.id > d.id)");
    }
}
