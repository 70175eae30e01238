package dev.proofload.server.callbacks;

import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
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

/** The routes of callback endpoints. */
@Path("/api/v1/endpoints")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Role.ADMINISTRATOR)
public class EndpointResource {
    private final Endpoints endpoints;
    private final Outbox outbox;
    private final SecurityIdentity identity;

    EndpointResource(Endpoints endpoints, Outbox outbox, SecurityIdentity identity) {
        this.endpoints = endpoints;
        this.outbox = outbox;
        this.identity = identity;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @APIResponse(
            responseCode = "201",
            content = @Content(schema = @Schema(implementation = Endpoints.AddedEndpoint.class)))
    @Operation(summary = "Add a callback endpoint; its signing secret is shown only here")
    public Endpoints.AddedEndpoint add(Endpoints.EndpointRequest request) {
        return endpoints.add(Caller.of(identity), Given.required("body", request));
    }

    @GET
    @Operation(summary = "List callback endpoints, newest first")
    public Page<Endpoint> list(@BeanParam PageQuery page) {
        return endpoints.list(page.paging());
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Remove a callback endpoint")
    public Endpoint remove(@RestPath long id) {
        return endpoints.remove(Caller.of(identity), id);
    }

    @GET
    @Path("{id}/deliveries")
    @Operation(summary = "An endpoint's delivery log, newest first")
    public Page<Delivery> deliveries(@RestPath long id, @BeanParam PageQuery page) {
        return outbox.log(endpoints.get(id), page.paging());
    }
}
