package dev.proofload.server.approvals;

import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.store.Page;
import dev.proofload.server.submissions.FilterQuery;
import dev.proofload.server.submissions.RevisionName;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes of the gate, of decisions and of waivers. Names go in the query, as part numbers may hold slashes. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.VIEWER)
public class ApprovalResource {
    private final Gate gate;
    private final Revisions revisions;
    private final Approvals approvals;
    private final Decisions decisions;
    private final StoredWaivers waivers;
    private final SecurityIdentity identity;

    ApprovalResource(
            Gate gate,
            Revisions revisions,
            Approvals approvals,
            Decisions decisions,
            StoredWaivers waivers,
            SecurityIdentity identity) {
        this.gate = gate;
        this.revisions = revisions;
        this.approvals = approvals;
        this.decisions = decisions;
        this.waivers = waivers;
        this.identity = identity;
    }

    @GET
    @Path("gate")
    @Operation(summary = "May this design and revision be released?")
    public GateAnswer gate(
            @RestQuery @Nullable String design,
            @RestQuery @Nullable String revision,
            @RestQuery @Nullable String inputDigest,
            @Context UriInfo uri) {
        // A misspelt or empty parameter would have the gate answer a laxer question.
        uri.getQueryParameters().forEach((name, values) -> {
            if (!Set.of("design", "revision", "inputDigest").contains(name) || values.size() > 1) {
                throw Refusal.badRequest(
                        "the gate takes `design`, `revision` and `inputDigest`, once each; look at `" + name + "`");
            }
        });
        boolean digestAsked = uri.getQueryParameters().containsKey("inputDigest");
        return gate.ask(
                RevisionName.of(design, revision), digestAsked ? Given.required("inputDigest", inputDigest) : null);
    }

    @GET
    @Path("revisions")
    @Operation(summary = "List design revisions as they stand, newest first")
    public Page<Revision> revisions(
            @BeanParam FilterQuery filter, @RestQuery List<String> approval, @BeanParam PageQuery page) {
        Set<Approval> wanted = Given.list(approval).stream()
                .map(name -> Given.choice("approval", name, Approval.class))
                .collect(Collectors.toSet());
        return revisions.list(filter.filter(), wanted, page.paging());
    }

    @POST
    @Path("decisions")
    @RolesAllowed(Role.REVIEWER)
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = Decision.class)))
    @Operation(summary = "Approve or reject a design revision")
    public Decision decide(Approvals.DecisionRequest request) {
        return approvals.decide(Caller.of(identity), Given.required("body", request));
    }

    @GET
    @Path("decisions")
    @Operation(summary = "List decisions, newest first")
    public Page<Decision> decisions(
            @RestQuery @Nullable String design, @RestQuery @Nullable String revision, @BeanParam PageQuery page) {
        return decisions.list(design, revision, page.paging());
    }

    @POST
    @Path("waivers")
    @RolesAllowed(Role.REVIEWER)
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = StoredWaiver.class)))
    @Operation(summary = "Waive a finding")
    public StoredWaiver waive(StoredWaivers.WaiverRequest request) {
        return waivers.grant(Caller.of(identity), Given.required("body", request));
    }

    @GET
    @Path("waivers")
    @Operation(summary = "List waivers, newest first")
    public Page<StoredWaiver> waivers(
            @RestQuery @Nullable String design, @RestQuery @Nullable String revision, @BeanParam PageQuery page) {
        return waivers.list(design, revision, page.paging());
    }

    @DELETE
    @Path("waivers/{id}")
    @RolesAllowed(Role.REVIEWER)
    @Operation(summary = "Revoke a waiver")
    public StoredWaiver revoke(@RestPath long id) {
        return waivers.revoke(Caller.of(identity), id);
    }
}
