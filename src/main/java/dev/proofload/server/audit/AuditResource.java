package dev.proofload.server.audit;

import dev.proofload.server.access.Role;
import dev.proofload.server.api.BodyLimit;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.api.Spool;
import dev.proofload.server.store.Page;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes of the audit log. None changes it. */
@Path("/api/v1/audit")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.ADMINISTRATOR)
public class AuditResource {
    private final AuditLog audit;
    private final BodyLimit limit;

    AuditResource(AuditLog audit, BodyLimit limit) {
        this.audit = audit;
        this.limit = limit;
    }

    @GET
    @Operation(summary = "List audit entries, newest first")
    public Page<AuditEntry> list(
            @RestQuery @Nullable String who,
            @RestQuery @Nullable String action,
            @RestQuery @Nullable String subject,
            @BeanParam PageQuery page) {
        return audit.list(who, action, subject, page.paging());
    }

    @GET
    @Path("export")
    @Produces("application/x-ndjson")
    @Operation(summary = "Download the whole log as JSON Lines")
    public InputStream export() {
        return Spool.of(audit::export);
    }

    @GET
    @Path("verification")
    @Operation(summary = "Verify the stored log")
    public Verification verify() {
        return audit.verify();
    }

    @POST
    @Path("verification")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Verify an earlier export, and that the stored log still holds it")
    public Verification verifyExport(InputStream export) {
        return audit.verify(limit.bounded(export));
    }
}
