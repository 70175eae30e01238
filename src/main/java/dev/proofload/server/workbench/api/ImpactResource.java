package dev.proofload.server.workbench.api;

import dev.proofload.check.Checker;
import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.BodyLimit;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.api.ReportChoice;
import dev.proofload.server.api.ReportQuery;
import dev.proofload.server.api.Upload;
import dev.proofload.server.checks.Checks;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Page;
import dev.proofload.server.workbench.AffectedDesign;
import dev.proofload.server.workbench.AffectedDesigns;
import dev.proofload.server.workbench.DraftRules;
import dev.proofload.server.workbench.Drafts;
import dev.proofload.server.workbench.Impact;
import dev.proofload.server.workbench.Impacts;
import dev.proofload.server.workbench.Shift;
import dev.proofload.server.workbench.exam.Examination;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes that say what a draft would do. */
@Path("/api/v1/drafts")
@RolesAllowed({Role.RULE_AUTHOR, Role.REVIEWER})
public class ImpactResource {
    private final Drafts drafts;
    private final DraftRules draftRules;
    private final Impacts impacts;
    private final AffectedDesigns affected;
    private final RuleSets ruleSets;
    private final Checks checks;
    private final BodyLimit limit;
    private final SecurityIdentity identity;

    /** A draft's last run, and what it has found so far. */
    public record ImpactReport(Impact impact, AffectedDesigns.Tally tally) {}

    ImpactResource(
            Drafts drafts,
            DraftRules draftRules,
            Impacts impacts,
            AffectedDesigns affected,
            RuleSets ruleSets,
            Checks checks,
            BodyLimit limit,
            SecurityIdentity identity) {
        this.drafts = drafts;
        this.draftRules = draftRules;
        this.impacts = impacts;
        this.affected = affected;
        this.ruleSets = ruleSets;
        this.checks = checks;
        this.limit = limit;
        this.identity = identity;
    }

    @GET
    @Path("{id}/examination")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Compile a draft and run its test cases; mistakes come with their file and line")
    public Examination examine(@RestPath long id) {
        return draftRules.examine(drafts.get(id).files());
    }

    @POST
    @Path("{id}/checks")
    @Operation(summary = "Check a design file under a draft; nothing is stored")
    @RequestBody(ref = "DesignFile")
    @APIResponse(responseCode = "200", ref = "Result")
    public Response checkUnderDraft(
            @RestPath long id,
            @RestQuery @Nullable String file,
            @RestQuery List<String> require,
            @BeanParam ReportQuery report,
            @Context HttpHeaders headers,
            InputStream body) {
        ReportChoice choice = report.choice(headers);
        Upload upload = Upload.of(limit.bounded(body), file, headers.getHeaderString(HttpHeaders.CONTENT_TYPE));
        Checker checker = draftRules.checker(drafts.get(id).files()).requiring(ruleSets.required(Given.list(require)));
        return choice.response(checks.report(checker, upload, choice));
    }

    @POST
    @Path("{id}/impact")
    @Produces(MediaType.APPLICATION_JSON)
    @ResponseStatus(202)
    @APIResponse(responseCode = "202", content = @Content(schema = @Schema(implementation = Impact.class)))
    @Operation(summary = "Start running a draft's test cases and checking the stored designs under it")
    public Impact startImpact(@RestPath long id) {
        return impacts.start(Caller.of(identity), id);
    }

    @GET
    @Path("{id}/impact")
    @RolesAllowed(Role.VIEWER)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The progress and the totals of a draft's last impact run")
    public ImpactReport impact(@RestPath long id) {
        Impact impact = latest(id);
        return new ImpactReport(impact, affected.tally(impact));
    }

    @GET
    @Path("{id}/impact/designs")
    @RolesAllowed(Role.VIEWER)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The designs that a draft judges differently: flips first, the approved first among them")
    public Page<AffectedDesign> affectedDesigns(
            @RestPath long id,
            @RestQuery @Nullable String shift,
            @RestQuery @Nullable String rule,
            @BeanParam PageQuery page) {
        return affected.list(latest(id), Given.choice("shift", shift, Shift.class), rule, page.paging());
    }

    private Impact latest(long id) {
        return impacts.latest(id).orElseThrow(() -> Refusal.notFound("impact run of draft " + id));
    }
}
