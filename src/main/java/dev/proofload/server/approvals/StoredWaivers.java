package dev.proofload.server.approvals;

import dev.proofload.result.Waiver;
import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.callbacks.Outbox;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.server.submissions.Rechecks;
import dev.proofload.server.submissions.RevisionName;
import dev.proofload.server.submissions.StoredDesign;
import dev.proofload.waivers.Effect;
import dev.proofload.waivers.Grant;
import dev.proofload.waivers.Waivers;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** Grants, revokes and applies waivers. */
@Singleton
public class StoredWaivers {
    private static final RowMapper<StoredWaiver> WAIVER = (row, context) -> new StoredWaiver(
            row.getLong("id"),
            row.getString("design"),
            RevisionName.orNull(row.getString("revision")),
            row.getString("input_digest"),
            row.getString("element"),
            row.getString("load_case"),
            row.getString("rule"),
            row.getString("who"),
            row.getString("why"),
            LocalDate.parse(row.getString("last_day")),
            Columns.optionalNumber(row, "max_utilization"),
            Columns.time(row, "granted_at"),
            Columns.optionalTime(row, "revoked_at"));

    private final Database database;
    private final Reviewing reviewing;
    private final Rechecks rechecks;
    private final AuditLog audit;
    private final Outbox outbox;

    /** A finding with a utilization needs {@code maxUtilization}. */
    public record WaiverRequest(
            @Nullable String design,
            @Nullable String revision,
            @Nullable String inputDigest,
            @Nullable String element,
            @Nullable String loadCase,
            @Nullable String rule,
            @Nullable String why,
            @Nullable LocalDate until,
            @Nullable Double maxUtilization) {}

    StoredWaivers(Database database, Reviewing reviewing, Rechecks rechecks, AuditLog audit, Outbox outbox) {
        this.database = database;
        this.reviewing = reviewing;
        this.rechecks = rechecks;
        this.audit = audit;
        this.outbox = outbox;
    }

    /** Refuses a waiver that would cover nothing today. */
    public StoredWaiver grant(Caller caller, WaiverRequest request) {
        RevisionName name = RevisionName.of(request.design(), request.revision());
        StoredDesign design = reviewing.seen(name, request.inputDigest());
        reviewing.refuseOwnWork(caller, design);
        Double ceiling = request.maxUtilization();
        if (ceiling != null && !Double.isFinite(ceiling)) {
            throw Refusal.invalid("`maxUtilization` must be a finite number, such as 1.05");
        }
        var terms = new Waiver(
                caller.name(), Given.text("why", request.why()), Given.required("until", request.until()), ceiling);
        var grant = new Grant(
                design.design(),
                design.revision(),
                request.element(),
                request.loadCase(),
                Given.name("rule", request.rule()),
                terms);
        refuseIdle(grant, design);
        return database.write(handle -> {
            reviewing.refuseOwnWork(caller, reviewing.seen(name, request.inputDigest()));
            long id = Database.nextId(handle, "waiver");
            handle.execute(
                    """
                    INSERT INTO waiver (id, design, revision, input_digest, element, load_case, rule, who, why,
                        last_day, max_utilization, granted_at)
                    VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                    id,
                    name.design(),
                    name.revision(),
                    design.inputDigest(),
                    grant.element(),
                    grant.loadCase(),
                    grant.rule(),
                    terms.who(),
                    terms.why(),
                    String.valueOf(terms.until()),
                    ceiling,
                    Columns.now().toEpochMilli());
            return announce(caller, Outbox.WAIVER_GRANTED, id);
        });
    }

    private void refuseIdle(Grant grant, StoredDesign design) {
        List<Waivers.Match> matches = new Waivers(List.of(grant), today())
                .apply(rechecks.result(design))
                .matches();
        if (matches.isEmpty()) {
            throw Refusal.invalid(design.name()
                    + " has no such finding to waive; give `rule`, `element` and `loadCase` as its result has them");
        }
        if (matches.stream().noneMatch(match -> match.effect() == Effect.APPLIED)) {
            throw Refusal.invalid(
                    "the waiver would have no effect (" + matches.get(0).explanation() + ")");
        }
    }

    public StoredWaiver revoke(Caller caller, long id) {
        return database.write(handle -> handle.execute(
                                "UPDATE waiver SET revoked_at = ? WHERE id = ? AND revoked_at IS NULL",
                                Columns.now().toEpochMilli(),
                                id)
                        == 0
                ? get(id)
                : announce(caller, Outbox.WAIVER_REVOKED, id));
    }

    private StoredWaiver announce(Caller caller, String event, long id) {
        StoredWaiver waiver = get(id);
        audit.record(
                caller,
                event,
                RevisionName.of(waiver.design(), waiver.revision()).toString(),
                waiver);
        outbox.announce(event, waiver);
        return waiver;
    }

    public StoredWaiver get(long id) {
        return database.read(handle -> all().where("id = ?", id).one(handle, WAIVER))
                .orElseThrow(() -> Refusal.notFound("waiver " + id));
    }

    /** Newest first, the revoked and the expired too. */
    public Page<StoredWaiver> list(@Nullable String design, @Nullable String revision, Paging paging) {
        return database.read(handle -> all().whereGiven("design = ?", design)
                .whereGiven("revision = ?", revision)
                .page(handle, "id DESC", paging, WAIVER));
    }

    /** Those granted for this input and not revoked, the expired too. */
    public List<StoredWaiver> of(StoredDesign design) {
        return database.read(handle -> all().where(
                        "design = ? AND revision = ? AND input_digest = ? AND revoked_at IS NULL",
                        design.design(),
                        design.name().revision(),
                        design.inputDigest())
                .list(handle, "id", WAIVER));
    }

    /** The design's result with today's waivers. */
    public Waivers.Applied applied(StoredDesign design) {
        return today(of(design)).apply(rechecks.result(design));
    }

    public static Waivers today(List<StoredWaiver> waivers) {
        return new Waivers(waivers.stream().map(StoredWaiver::grant).toList(), today());
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneOffset.UTC);
    }

    private static Listing all() {
        return new Listing("*", "waiver");
    }
}
