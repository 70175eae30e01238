package dev.proofload.server.approvals;

import dev.proofload.result.Verdict;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.api.ReportChoice;
import dev.proofload.server.api.ReportQuery;
import dev.proofload.server.store.Page;
import dev.proofload.server.submissions.Designs;
import dev.proofload.server.submissions.FilterQuery;
import dev.proofload.server.submissions.Results;
import dev.proofload.server.submissions.StoredDesign;
import dev.proofload.server.submissions.StoredElement;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes of single stored designs. */
@Path("/api/v1/designs")
@RolesAllowed(Role.VIEWER)
public class DesignResource {
    private final Designs designs;
    private final Results results;
    private final StoredWaivers waivers;

    DesignResource(Designs designs, Results results, StoredWaivers waivers) {
        this.designs = designs;
        this.results = results;
        this.waivers = waivers;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List the designs of all submissions, in the order `input` or `worst-first`")
    public Page<StoredDesign> list(
            @BeanParam FilterQuery filter, @RestQuery @Nullable String order, @BeanParam PageQuery page) {
        return designs.list(filter.filter(), order(order), page.paging());
    }

    @GET
    @Path("{id}/elements")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List a stored design's elements, each with its governing finding")
    public Page<StoredElement> elements(
            @RestPath long id,
            @RestQuery @Nullable String verdict,
            @RestQuery @Nullable String search,
            @RestQuery @Nullable String order,
            @BeanParam PageQuery page) {
        return designs.elements(
                designs.get(id), Given.choice("verdict", verdict, Verdict.class), search, order(order), page.paging());
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "A stored design's result, with the waivers that hold today")
    @APIResponse(responseCode = "200", ref = "Result")
    public Response result(@RestPath long id, @BeanParam ReportQuery report, @Context HttpHeaders headers) {
        ReportChoice choice = report.choice(headers);
        StoredDesign design = designs.get(id);
        return choice.response(results.report(design, waivers.applied(design).result(), choice));
    }

    private static Designs.Order order(@Nullable String named) {
        return Objects.requireNonNullElse(Given.choice("order", named, Designs.Order.class), Designs.Order.INPUT);
    }
}
