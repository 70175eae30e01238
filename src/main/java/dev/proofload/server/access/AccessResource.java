package dev.proofload.server.access;

import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.store.Page;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** The routes for tokens. */
@Path("/api/v1")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.ADMINISTRATOR)
public class AccessResource {
    private final Tokens tokens;
    private final SecurityIdentity identity;

    AccessResource(Tokens tokens, SecurityIdentity identity) {
        this.tokens = tokens;
        this.identity = identity;
    }

    @GET
    @Path("me")
    @RolesAllowed(Role.VIEWER)
    @Operation(summary = "Who the server takes the caller for")
    public Caller me() {
        return Caller.of(identity);
    }

    @GET
    @Path("tokens")
    @Operation(summary = "List tokens, newest first")
    public Page<Token> list(@BeanParam PageQuery page) {
        return tokens.list(page.paging());
    }

    @POST
    @Path("tokens")
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(responseCode = "201", content = @Content(schema = @Schema(implementation = Tokens.IssuedToken.class)))
    @Operation(summary = "Issue a token; its secret is shown only here")
    public Tokens.IssuedToken issue(Tokens.TokenRequest request) {
        return tokens.issue(Caller.of(identity), Given.required("body", request));
    }

    @DELETE
    @Path("tokens/{id}")
    @Operation(summary = "Revoke a token")
    public Token revoke(@RestPath long id) {
        return tokens.revoke(Caller.of(identity), id);
    }
}
