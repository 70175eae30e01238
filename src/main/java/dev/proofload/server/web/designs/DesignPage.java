package dev.proofload.server.web.designs;

import dev.proofload.result.Verdict;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.approvals.Gate;
import dev.proofload.server.approvals.GateAnswer;
import dev.proofload.server.approvals.Reviewing;
import dev.proofload.server.approvals.Revisions;
import dev.proofload.server.approvals.StoredWaivers;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.server.submissions.Designs;
import dev.proofload.server.submissions.StoredDesign;
import dev.proofload.server.submissions.StoredElement;
import dev.proofload.server.web.Visitor;
import dev.proofload.server.web.results.ResultView;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One stored design: its elements, the calculation of one of them, and where it stands with the reviewers. */
@Path("/designs/{id}")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.VIEWER)
public class DesignPage {
    private static final int ELEMENTS_LISTED = 12;

    /** Working a larger design out again takes long enough for the page to be sent ahead of it. */
    private static final int MOST_ELEMENTS_AT_ONCE = 2000;

    private final Designs designs;
    private final Revisions revisions;
    private final StoredWaivers waivers;
    private final Gate gate;
    private final Reviewing reviewing;
    private final RuleSets ruleSets;
    private final Visitor visitor;

    /**
     * The page.
     *
     * @param newer the latest input of the same revision, if that is another one
     * @param position the element whose calculation is shown
     * @param detail absent until the design is checked, and in the page that is sent ahead
     */
    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record StoredDesignPage(
            StoredDesign design,
            @Nullable StoredDesign newer,
            Page<StoredElement> page,
            int position,
            @Nullable Detail detail)
            implements TemplateInstance {}

    /**
     * What needs the whole result.
     *
     * @param result with today's waivers; absent if it cannot be had, for the reason in {@code fault}
     * @param gate absent for a superseded input, of which it says nothing
     * @param ownWork the visitor submitted it, and so may neither approve nor waive it
     * @param waivable the design, if the visitor may waive its findings
     */
    public record Detail(
            @Nullable ResultView result,
            String fault,
            @Nullable GateAnswer gate,
            boolean ownWork,
            @Nullable StoredDesign waivable) {}

    DesignPage(
            Designs designs,
            Revisions revisions,
            StoredWaivers waivers,
            Gate gate,
            Reviewing reviewing,
            RuleSets ruleSets,
            Visitor visitor) {
        this.designs = designs;
        this.revisions = revisions;
        this.waivers = waivers;
        this.gate = gate;
        this.reviewing = reviewing;
        this.ruleSets = ruleSets;
        this.visitor = visitor;
    }

    @GET
    public TemplateInstance show(
            @RestPath long id,
            @RestQuery @Nullable Integer element,
            @RestQuery @Nullable String verdict,
            @RestQuery @Nullable String search,
            @RestQuery long offset,
            @RestHeader("HX-Request") boolean followUp) {
        StoredDesign design = designs.get(id);
        Page<StoredElement> page = designs.elements(
                design,
                Given.choice("verdict", verdict, Verdict.class),
                search == null || search.isBlank() ? null : search.strip(),
                Designs.Order.WORST_FIRST,
                new Paging(offset, ELEMENTS_LISTED));
        if (element != null && (element < 0 || element >= design.elements())) {
            throw Refusal.notFound("such element in " + design.name());
        }
        int position = Objects.requireNonNullElse(
                element, page.items().isEmpty() ? -1 : page.items().get(0).position());
        StoredDesign latest = revisions.find(design.name()).orElseThrow().latest();
        boolean superseded = latest.id() != id;
        boolean ready = design.verdict() != null && (followUp || design.elements() <= MOST_ELEMENTS_AT_ONCE);
        return new StoredDesignPage(
                design, superseded ? latest : null, page, position, ready ? detail(design, superseded) : null);
    }

    private Detail detail(StoredDesign design, boolean superseded) {
        GateAnswer answer = superseded ? null : gate.ask(design.name(), design.inputDigest());
        boolean ownWork = reviewing.isOwnWork(visitor.caller(), design);
        try {
            var result = new ResultView(
                    waivers.applied(design).result(),
                    ruleSets.checker(design.ruleSet()).rules(),
                    visitor.units());
            return new Detail(
                    result, "", answer, ownWork, visitor.has(Role.REVIEWER) && !ownWork && !superseded ? design : null);
        } catch (Refusal notReproduced) {
            return new Detail(null, notReproduced.detail(), answer, ownWork, null);
        }
    }
}
