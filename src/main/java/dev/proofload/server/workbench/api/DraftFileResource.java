package dev.proofload.server.workbench.api;

import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.server.workbench.Draft;
import dev.proofload.server.workbench.Drafts;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes for a draft's files. */
@Path("/api/v1/drafts/{id}/files")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.RULE_AUTHOR)
public class DraftFileResource {
    private final Drafts drafts;
    private final SecurityIdentity identity;

    DraftFileResource(Drafts drafts, SecurityIdentity identity) {
        this.drafts = drafts;
        this.identity = identity;
    }

    @GET
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "List a draft's files")
    public List<Downloads.ListedFile> draftFiles(@RestPath long id) {
        return Downloads.list(drafts.files(drafts.get(id)));
    }

    @GET
    @Path("{path:.+}")
    @RolesAllowed(Role.VIEWER)
    @Produces({MediaType.APPLICATION_OCTET_STREAM, Downloads.XLSX})
    @Operation(summary = "One file of a draft; with format=xlsx, a table as a workbook")
    public Response draftFile(@RestPath long id, @RestPath String path, @RestQuery @Nullable String format) {
        return Downloads.file(drafts.files(drafts.get(id)), path, format);
    }

    @PUT
    @Path("{path:.+}")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Add or replace a file; a workbook sent for a CSV table is converted")
    public Draft saveFile(
            @RestPath long id,
            @RestPath String path,
            @RestHeader(HttpHeaders.IF_MATCH) @Nullable String seen,
            InputStream body)
            throws IOException {
        return drafts.upload(Caller.of(identity), id, path, body, unquoted(seen));
    }

    @DELETE
    @Path("{path:.+}")
    @Operation(summary = "Remove a file")
    public Draft removeFile(
            @RestPath long id, @RestPath String path, @RestHeader(HttpHeaders.IF_MATCH) @Nullable String seen) {
        return drafts.save(Caller.of(identity), id, path, null, unquoted(seen));
    }

    private static @Nullable String unquoted(@Nullable String tag) {
        return tag == null ? null : tag.replace("\"", "");
    }
}
