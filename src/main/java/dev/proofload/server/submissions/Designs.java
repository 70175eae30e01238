package dev.proofload.server.submissions;

import dev.proofload.result.Verdict;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.text.Document;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** Finds stored designs, their input and their elements. */
@Singleton
public class Designs {
    /** For queries that add to a design {@code d} of a submission {@code s}. */
    public static final String COLUMNS = "d.*, s.reference, s.submitted_by, s.submitted_at, s.rule_set, s.required";

    public static final String FROM = "design d JOIN submission s ON s.uuid = d.submission";
    public static final RowMapper<StoredDesign> DESIGN = (row, context) -> new StoredDesign(
            row.getLong("id"),
            row.getString("name"),
            RevisionName.orNull(row.getString("revision")),
            row.getString("title"),
            row.getString("input_digest"),
            Columns.optionalChoice(row, "verdict", Verdict.class),
            row.getLong("elements"),
            Columns.optionalNumber(row, "utilization"),
            row.getString("submission"),
            row.getString("reference"),
            row.getString("submitted_by"),
            Columns.time(row, "submitted_at"),
            row.getString("rule_set"),
            Columns.names(row, "required"));

    private static final RowMapper<StoredElement> ELEMENT = (row, context) -> new StoredElement(
            row.getInt("position"),
            row.getString("name"),
            row.getString("kind"),
            row.getString("load_case"),
            Verdict.valueOf(row.getString("verdict")),
            row.getString("rule"),
            Columns.optionalNumber(row, "utilization"));

    private final Database database;

    /** How to order a list. */
    public enum Order {
        /** As they were submitted. */
        INPUT,
        /** By verdict, then by utilization. */
        WORST_FIRST;

        String sql(String inputOrder) {
            return this == INPUT
                    ? inputOrder
                    : "CASE d.verdict WHEN 'INVALID' THEN 0 WHEN 'FAIL' THEN 1 WHEN 'INCOMPLETE' THEN 2 WHEN 'PASS' THEN 3 ELSE 4 END, "
                            + "d.utilization DESC NULLS LAST, " + inputOrder;
        }
    }

    Designs(Database database) {
        this.database = database;
    }

    public StoredDesign get(long id) {
        return database.read(handle ->
                        new Listing(COLUMNS, FROM).where("d.id = ?", id).one(handle, DESIGN))
                .orElseThrow(() -> Refusal.notFound("stored design " + id));
    }

    /** Filtered by a design's name, this is its history: every submission of every revision. */
    public Page<StoredDesign> list(Filter filter, Order order, Paging paging) {
        return database.read(
                handle -> narrowed(new Listing(COLUMNS, FROM), filter).page(handle, order.sql("d.id"), paging, DESIGN));
    }

    public static Listing narrowed(Listing designs, Filter filter) {
        return designs.whereGiven("d.submission = ?", filter.submission())
                .whereGiven("d.name = ?", filter.design())
                .whereGiven("d.revision = ?", filter.revision())
                .whereGiven("d.verdict = ?", filter.verdictName())
                .whereGiven("s.reference = ?", filter.reference());
    }

    /** The search finds a part of an element's id, in any case. */
    public Page<StoredElement> elements(
            StoredDesign design, @Nullable Verdict verdict, @Nullable String search, Order order, Paging paging) {
        Listing listing = new Listing("d.*", "element d")
                .where("d.design = ?", design.id())
                .whereGiven("d.verdict = ?", verdict == null ? null : verdict.name())
                .whereGiven(
                        "LOWER(d.name) LIKE LOWER(?) ESCAPE '!'",
                        search == null ? null : "%" + search.replaceAll("[!%_]", "!$0") + "%");
        return database.read(handle -> listing.page(handle, order.sql("d.position"), paging, ELEMENT));
    }

    /** The design as it was read, to check under any rules. */
    public Document input(StoredDesign design) {
        return DocumentCodec.decode(
                database.read(handle -> handle.select("SELECT document FROM design_input WHERE design = ?", design.id())
                        .mapTo(byte[].class)
                        .one()));
    }

    /** In input order, fetched a few at a time. */
    public Iterable<StoredDesign> of(Submission submission) {
        LongFunction<List<StoredDesign>> after = id -> database.read(handle -> new Listing(COLUMNS, FROM)
                .where("d.submission = ? AND d.id > ?", submission.id(), id)
                .list(handle, "d.id", new Paging(0, Paging.MOST), DESIGN));
        return () -> Stream.iterate(
                        after.apply(0),
                        page -> !page.isEmpty(),
                        page -> after.apply(page.get(page.size() - 1).id()))
                .flatMap(List::stream)
                .iterator();
    }
}
