package dev.proofload.server.workbench.pages;

import dev.proofload.server.Settings;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.store.Paging;
import dev.proofload.server.web.Redirect;
import dev.proofload.server.web.Visitor;
import dev.proofload.server.workbench.AffectedDesigns;
import dev.proofload.server.workbench.Draft;
import dev.proofload.server.workbench.Drafts;
import dev.proofload.server.workbench.Impact;
import dev.proofload.server.workbench.Impacts;
import dev.proofload.server.workbench.Publication;
import dev.proofload.server.workbench.Shift;
import dev.proofload.server.workbench.files.FileDiff;
import dev.proofload.server.workbench.files.FileSort;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Shows what a draft would do, and takes the agreement and the order to publish. */
@Path("/rules/drafts/{id}/impact")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.RULE_AUTHOR)
public class ImpactPages {
    private static final int MOST_CHARTED = 300;

    private final Drafts drafts;
    private final Impacts impacts;
    private final AffectedDesigns affected;
    private final Publication publication;
    private final Settings settings;
    private final Frames frames;
    private final Visitor visitor;

    /**
     * The page.
     *
     * @param found absent until a run of the draft as it stands has finished
     * @param closesGates the rules or tables change, not only the cases
     */
    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record DraftImpact(
            Frame frame,
            List<Step> steps,
            @Nullable ImpactView found,
            String diff,
            boolean ownDraft,
            boolean closesGates)
            implements TemplateInstance {}

    ImpactPages(
            Drafts drafts,
            Impacts impacts,
            AffectedDesigns affected,
            Publication publication,
            Settings settings,
            Frames frames,
            Visitor visitor) {
        this.drafts = drafts;
        this.impacts = impacts;
        this.affected = affected;
        this.publication = publication;
        this.settings = settings;
        this.frames = frames;
        this.visitor = visitor;
    }

    @GET
    @RolesAllowed(Role.VIEWER)
    public TemplateInstance impact(
            @RestPath long id,
            @RestQuery @Nullable String shift,
            @RestQuery @Nullable String rule,
            @BeanParam PageQuery page) {
        Frame frame = frames.of(id);
        Draft draft = frame.draft();
        Impact impact = frame.standing().impact();
        ImpactView found = null;
        if (impact != null && impact.done()) {
            Shift only = Given.choice("shift", shift, Shift.class);
            found = new ImpactView(
                    impact,
                    affected.tally(impact),
                    affected.list(impact, only, rule, page.paging()),
                    affected.list(impact, only, rule, new Paging(0, MOST_CHARTED))
                            .items(),
                    draft.open() && impacts.overtaken(impact));
        }
        List<FileDiff> diff = drafts.diff(draft);
        return new DraftImpact(
                frame,
                Step.of(frame.standing(), settings.onePerson()),
                found,
                DiffHtml.of(diff),
                draft.editors().stream().anyMatch(visitor.caller()::is),
                diff.stream().anyMatch(file -> !FileSort.isCase(file.path())));
    }

    /** Polled while a run is underway. Once it has ended, the whole page is loaded again. */
    @GET
    @Path("progress")
    @RolesAllowed(Role.VIEWER)
    public Response progress(@RestPath long id) {
        return impacts.latest(id)
                .filter(Impact::underway)
                .map(impact -> Response.ok(new Progress(impact)).build())
                .orElseGet(
                        () -> Response.noContent().header("HX-Refresh", "true").build());
    }

    @CheckedTemplate(basePath = "workbench", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Progress(Impact impact) implements TemplateInstance {}

    @POST
    @RolesAllowed({Role.RULE_AUTHOR, Role.REVIEWER})
    public Response run(@RestPath long id) {
        impacts.start(visitor.caller(), id);
        return Redirect.fromHtmx(Frame.address(id) + "/impact");
    }

    @POST
    @Path("agreement")
    @RolesAllowed({Role.RULE_AUTHOR, Role.REVIEWER})
    public Response agree(@RestPath long id, @RestForm @Nullable String files) {
        publication.agree(visitor.caller(), id, files);
        return Redirect.fromHtmx(Frame.address(id) + "/impact");
    }

    @POST
    @Path("publication")
    public Response publish(@RestPath long id, @RestForm @Nullable String files, @RestForm @Nullable String reason) {
        publication.publish(visitor.caller(), id, files, reason);
        return Redirect.fromHtmx("/rules/versions");
    }
}
