package dev.proofload.server.web.designs;

import dev.proofload.result.Verdict;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.approvals.Approval;
import dev.proofload.server.approvals.Revisions;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Page;
import dev.proofload.server.submissions.FilterQuery;
import dev.proofload.server.submissions.StoredDesign;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Set;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The lists of design revisions: all of them, and those that wait for a reviewer. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.VIEWER)
public class RevisionPages {
    private final Revisions revisions;
    private final RuleSets ruleSets;

    /**
     * A revision's line in a list.
     *
     * @param outdated it was judged by rules that no longer hold, so its gate is shut whatever its approval
     */
    public record Line(StoredDesign design, Approval approval, boolean outdated) {
        public boolean passes() {
            return design.verdict() == Verdict.PASS;
        }
    }

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record RevisionList(Page<Line> page, boolean queue) implements TemplateInstance {}

    RevisionPages(Revisions revisions, RuleSets ruleSets) {
        this.revisions = revisions;
        this.ruleSets = ruleSets;
    }

    @GET
    @Path("designs")
    public TemplateInstance all(
            @BeanParam FilterQuery filter, @RestQuery @Nullable String approval, @BeanParam PageQuery page) {
        Approval wanted = Given.choice("approval", approval, Approval.class);
        return new RevisionList(lines(filter, wanted == null ? Set.of() : Set.of(wanted), page), false);
    }

    @GET
    @Path("review")
    public TemplateInstance queue(@BeanParam FilterQuery filter, @BeanParam PageQuery page) {
        return new RevisionList(lines(filter, Set.of(Approval.NONE, Approval.VOID), page), true);
    }

    private Page<Line> lines(FilterQuery filter, Set<Approval> approvals, PageQuery page) {
        String active = ruleSets.active().digest();
        return revisions.list(filter.filter(), approvals, page.paging()).map(revision -> {
            StoredDesign design = revision.latest();
            boolean current =
                    design.ruleSet().equals(active) && design.required().equals(ruleSets.required(design.required()));
            return new Line(design, revision.approval(), !current);
        });
    }
}
