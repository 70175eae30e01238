package dev.proofload.server.web.admin;

import dev.proofload.server.access.Role;
import dev.proofload.server.access.Token;
import dev.proofload.server.access.Tokens;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.server.web.FormValues;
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
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Issues, lists and revokes API tokens. */
@Path("/admin/tokens")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Role.ADMINISTRATOR)
public class TokenPages {
    private final Tokens tokens;
    private final Visitor visitor;

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record TokenList(Page<Token> page, List<String> roles, Tokens.@Nullable IssuedToken issued)
            implements TemplateInstance {}

    TokenPages(Tokens tokens, Visitor visitor) {
        this.tokens = tokens;
        this.visitor = visitor;
    }

    @GET
    public TemplateInstance list(@BeanParam PageQuery page) {
        return new TokenList(tokens.list(page.paging()), Role.ALL, null);
    }

    /** The secret is in this answer alone, never in an address. */
    @POST
    public TemplateInstance issue(
            @RestForm @Nullable String name,
            @RestForm @Nullable String holder,
            @RestForm List<String> roles,
            @RestForm @Nullable String expiresAt) {
        LocalDate lastDay = FormValues.date("expiresAt", expiresAt);
        Tokens.IssuedToken issued = tokens.issue(
                visitor.caller(),
                new Tokens.TokenRequest(
                        name,
                        holder,
                        roles,
                        lastDay == null ? null : lastDay.atTime(23, 59, 59).toInstant(ZoneOffset.UTC)));
        return new TokenList(tokens.list(Paging.first()), Role.ALL, issued);
    }

    @POST
    @Path("{id}/revoke")
    public Response revoke(@RestPath long id) {
        tokens.revoke(visitor.caller(), id);
        return Redirect.refresh();
    }
}
