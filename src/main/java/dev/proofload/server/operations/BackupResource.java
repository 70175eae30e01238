package dev.proofload.server.operations;

import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseHeader;

/** The route for backups. */
@Path("/api/v1/backup")
@RolesAllowed(Role.ADMINISTRATOR)
public class BackupResource {
    private final Backups backups;
    private final SecurityIdentity identity;

    BackupResource(Backups backups, SecurityIdentity identity) {
        this.backups = backups;
        this.identity = identity;
    }

    @GET
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @ResponseHeader(name = HttpHeaders.CONTENT_DISPOSITION, value = "attachment; filename=\"proofload-backup.db\"")
    @Operation(summary = "Download a consistent copy of the embedded store")
    public InputStream take() throws IOException {
        return backups.take(Caller.of(identity));
    }
}
