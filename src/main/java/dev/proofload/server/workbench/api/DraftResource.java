package dev.proofload.server.workbench.api;

import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.BodyLimit;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.store.Page;
import dev.proofload.server.workbench.Draft;
import dev.proofload.server.workbench.Drafts;
import dev.proofload.server.workbench.Publication;
import dev.proofload.server.workbench.Version;
import dev.proofload.server.workbench.files.Archive;
import dev.proofload.server.workbench.files.FileDiff;
import dev.proofload.server.workbench.files.FileSet;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes that take a draft from its start to its publication. */
@Path("/api/v1/drafts")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.RULE_AUTHOR)
public class DraftResource {
    private final Drafts drafts;
    private final Publication publication;
    private final BodyLimit limit;
    private final SecurityIdentity identity;

    /** With {@code upgrade}, what the built-in packs have gained is merged in. */
    public record DraftRequest(
            @Nullable String title, @Nullable Boolean upgrade) {}

    /** {@code files} is the draft's digest, as the caller saw it. */
    public record AgreementRequest(@Nullable String files) {}

    /** {@code files} is the draft's digest, as the caller saw it. */
    public record PublicationRequest(
            @Nullable String files, @Nullable String reason) {}

    DraftResource(Drafts drafts, Publication publication, BodyLimit limit, SecurityIdentity identity) {
        this.drafts = drafts;
        this.publication = publication;
        this.limit = limit;
        this.identity = identity;
    }

    @GET
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "List drafts of the rules, newest first")
    public Page<Draft> listDrafts(@RestQuery @Nullable String state, @BeanParam PageQuery page) {
        return drafts.list(Given.choice("state", state, Draft.DraftState.class), page.paging());
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = Draft.class)))
    @Operation(summary = "Start a draft from the active version")
    public Draft startDraft(DraftRequest request) {
        return Boolean.TRUE.equals(Given.required("body", request).upgrade())
                ? drafts.startUpgrade(Caller.of(identity), request.title())
                : drafts.start(Caller.of(identity), request.title(), FileSet.EMPTY);
    }

    @POST
    @Path("import")
    @Consumes({Downloads.ZIP, MediaType.APPLICATION_OCTET_STREAM})
    @ResponseStatus(201)
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = Draft.class)))
    @Operation(summary = "Start a draft from the active version, with a zipped --rules folder on top")
    public Draft importDraft(@RestQuery @Nullable String title, InputStream body) {
        return drafts.start(Caller.of(identity), title, Archive.unzip(limit.bounded(body)));
    }

    @GET
    @Path("{id}")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "A draft, its impact, and what keeps it from being published")
    public Publication.Standing standing(@RestPath long id) {
        return publication.standing(id);
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Discard a draft")
    public Draft discard(@RestPath long id) {
        return drafts.discard(Caller.of(identity), id);
    }

    @GET
    @Path("{id}/diff")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "How a draft differs from the version that it changes")
    public List<FileDiff> draftDiff(@RestPath long id) {
        return drafts.diff(drafts.get(id));
    }

    @GET
    @Path("{id}/export")
    @RolesAllowed(Role.VIEWER)
    @Produces(Downloads.ZIP)
    @Operation(summary = "A draft as a zipped folder for --rules")
    public Response exportDraft(@RestPath long id) {
        return Downloads.folder(drafts.files(drafts.get(id)), "rules-draft-" + id);
    }

    @POST
    @Path("{id}/rebase")
    @Operation(summary = "Carry a draft's changes over onto the version that is active now")
    public Draft rebase(@RestPath long id) {
        return drafts.rebase(Caller.of(identity), id);
    }

    @POST
    @Path("{id}/agreement")
    @RolesAllowed({Role.RULE_AUTHOR, Role.REVIEWER})
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(summary = "Agree to a draft, as its second person")
    public Publication.Standing agree(@RestPath long id, AgreementRequest request) {
        return publication.agree(
                Caller.of(identity), id, Given.required("body", request).files());
    }

    @POST
    @Path("{id}/publication")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = Version.class)))
    @Operation(summary = "Publish a draft: it judges all new work from now on")
    public Version publish(@RestPath long id, PublicationRequest request) {
        return publication.publish(
                Caller.of(identity), id, Given.required("body", request).files(), request.reason());
    }
}
