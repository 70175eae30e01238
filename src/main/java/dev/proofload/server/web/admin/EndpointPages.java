package dev.proofload.server.web.admin;

import dev.proofload.server.access.Role;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.callbacks.Delivery;
import dev.proofload.server.callbacks.Endpoint;
import dev.proofload.server.callbacks.Endpoints;
import dev.proofload.server.callbacks.Outbox;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.server.web.Redirect;
import dev.proofload.server.web.Visitor;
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
import org.jspecify.annotations.Nullable;

/** Adds, lists and removes callback endpoints, and shows what was sent to each. */
@Path("/admin/endpoints")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.ADMINISTRATOR)
public class EndpointPages {
    private final Endpoints endpoints;
    private final Outbox outbox;
    private final Visitor visitor;

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record EndpointList(Page<Endpoint> page, List<String> events, Endpoints.@Nullable AddedEndpoint added)
            implements TemplateInstance {}

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record DeliveryList(Endpoint endpoint, Page<Delivery> page) implements TemplateInstance {}

    EndpointPages(Endpoints endpoints, Outbox outbox, Visitor visitor) {
        this.endpoints = endpoints;
        this.outbox = outbox;
        this.visitor = visitor;
    }

    @GET
    public TemplateInstance list(@BeanParam PageQuery page) {
        return new EndpointList(endpoints.list(page.paging()), Outbox.EVENTS, null);
    }

    @POST
    public TemplateInstance add(@RestForm @Nullable String url, @RestForm List<String> events) {
        Endpoints.AddedEndpoint added = endpoints.add(visitor.caller(), new Endpoints.EndpointRequest(url, events));
        return new EndpointList(endpoints.list(Paging.first()), Outbox.EVENTS, added);
    }

    @GET
    @Path("{id}")
    public TemplateInstance deliveries(@RestPath long id, @BeanParam PageQuery page) {
        Endpoint endpoint = endpoints.get(id);
        return new DeliveryList(endpoint, outbox.log(endpoint, page.paging()));
    }

    @POST
    @Path("{id}/remove")
    public Response remove(@RestPath long id) {
        endpoints.remove(visitor.caller(), id);
        return Redirect.refresh();
    }
}
