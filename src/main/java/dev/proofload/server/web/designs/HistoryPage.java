package dev.proofload.server.web.designs;

import dev.proofload.server.access.Role;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.approvals.Decision;
import dev.proofload.server.approvals.Decisions;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.server.submissions.Designs;
import dev.proofload.server.submissions.Filter;
import dev.proofload.server.submissions.Rechecks;
import dev.proofload.server.submissions.StoredDesign;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Every submission of a design, and what changed from one of them to another. */
@Path("/designs/{id}/history")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.VIEWER)
public class HistoryPage {
    private static final int SUBMISSIONS_LISTED = 20;
    private static final int MOST_CHANGES = 500;

    private final Database database;
    private final Designs designs;
    private final Rechecks rechecks;
    private final Decisions decisions;

    /**
     * The first of the changes from an earlier or a later input, with their totals.
     *
     * @param fault why the findings cannot be compared; empty if they can
     */
    public record Changes(
            StoredDesign from,
            Page<InputChanges.FieldChange> inputs,
            Page<FindingChanges.FindingChange> findings,
            String fault) {}

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record History(
            StoredDesign design,
            Page<StoredDesign> page,
            @Nullable Changes changes,
            Page<Decision> decisions) implements TemplateInstance {}

    HistoryPage(Database database, Designs designs, Rechecks rechecks, Decisions decisions) {
        this.database = database;
        this.designs = designs;
        this.rechecks = rechecks;
        this.decisions = decisions;
    }

    /** Without {@code from}, it is compared with the submission before it. */
    @GET
    public TemplateInstance show(@RestPath long id, @RestQuery @Nullable Long from, @RestQuery long offset) {
        StoredDesign design = designs.get(id);
        Optional<StoredDesign> other = from != null
                ? Optional.of(designs.get(from))
                : newestFirst(named(design).where("d.id < ?", id), new Paging(0, 1)).items().stream()
                        .findFirst();
        return new History(
                design,
                newestFirst(named(design), new Paging(offset, SUBMISSIONS_LISTED)),
                other.map(before -> changes(before, design)).orElse(null),
                decisions.list(design.design(), null, Paging.first()));
    }

    private Changes changes(StoredDesign before, StoredDesign after) {
        var inputs = start(InputChanges.between(designs.input(before), designs.input(after)));
        try {
            return new Changes(
                    before, inputs, start(FindingChanges.between(rechecks.result(before), rechecks.result(after))), "");
        } catch (Refusal noResult) {
            return new Changes(before, inputs, start(List.of()), noResult.detail());
        }
    }

    private static Listing named(StoredDesign design) {
        return Designs.narrowed(new Listing(Designs.COLUMNS, Designs.FROM), Filter.ofDesign(design.design()));
    }

    private Page<StoredDesign> newestFirst(Listing listing, Paging paging) {
        return database.read(handle -> listing.page(handle, "d.id DESC", paging, Designs.DESIGN));
    }

    private static <T> Page<T> start(List<T> all) {
        return new Page<>(all.stream().limit(MOST_CHANGES).toList(), all.size(), 0, MOST_CHANGES);
    }
}
