package dev.proofload.server.web.session;

import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.server.access.Token;
import dev.proofload.server.access.Tokens;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.web.Redirect;
import dev.proofload.server.web.Visitor;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import io.quarkus.security.UnauthorizedException;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Exchanges a token, or the word of the company's provider, for a session. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
public class SignInPages {
    static final String COMPANY = "/sign-in/company";

    private final Sessions sessions;
    private final Tokens tokens;
    private final RoutingContext call;
    private final boolean company;

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record SignIn(String next, boolean company, boolean refused, boolean companyFailed) implements TemplateInstance {}

    SignInPages(
            Sessions sessions,
            Tokens tokens,
            RoutingContext call,
            @ConfigProperty(name = "quarkus.oidc.tenant-enabled") boolean company) {
        this.sessions = sessions;
        this.tokens = tokens;
        this.call = call;
        this.company = company;
    }

    @GET
    @Path("sign-in")
    @PermitAll
    public TemplateInstance form(@RestQuery @Nullable String next, @RestQuery boolean failed) {
        return new SignIn(local(next), company, false, failed);
    }

    @POST
    @Path("sign-in")
    @PermitAll
    public Response byToken(@RestForm @Nullable String token, @RestForm @Nullable String next) {
        return tokens.authenticate(Objects.toString(token, "").strip())
                .map(found -> enter(found.caller(), found, next))
                .orElseGet(() -> Response.status(422)
                        .entity(new SignIn(local(next), company, true, false))
                        .build());
    }

    /** Quarkus has run the authorization code flow before this is reached. Its own session is not kept. */
    @GET
    @Path(COMPANY)
    @Authenticated
    public Response byCompany(@RestQuery @Nullable String next) {
        Caller caller = Visitor.callerOf(call)
                .filter(found -> found.via().equals("oidc"))
                .orElseThrow(UnauthorizedException::new);
        for (Cookie kept : call.request().cookies()) {
            if (kept.getName().startsWith("q_session")) {
                call.response()
                        .addCookie(Cookie.cookie(kept.getName(), "")
                                .setPath(COMPANY)
                                .setMaxAge(0));
            }
        }
        if (!caller.has(Role.VIEWER)) {
            throw new Refusal(
                    403,
                    "no-role",
                    "your company account is in none of Proofload's groups; ask to be added to one, such as `proofload-viewer`");
        }
        return enter(caller, null, next);
    }

    @POST
    @Path("sign-out")
    @PermitAll
    public Response signOut() {
        closeCurrent();
        return Response.fromResponse(Redirect.to("/sign-in"))
                .cookie(cookie("").maxAge(0).build())
                .build();
    }

    private Response enter(Caller caller, @Nullable Token token, @Nullable String next) {
        closeCurrent();
        return Response.fromResponse(Redirect.to(local(next)))
                .cookie(cookie(sessions.open(caller, token)).build())
                .build();
    }

    private void closeCurrent() {
        Cookie current = call.request().getCookie(Sessions.COOKIE);
        if (current != null) {
            sessions.close(current.getValue());
        }
    }

    /** Behind a proxy that ends TLS, only the browser's {@code Origin} or the proxy's header tells of it. */
    private NewCookie.AbstractNewCookieBuilder<NewCookie.Builder> cookie(String secret) {
        HttpServerRequest request = call.request();
        boolean secure = request.isSSL()
                || Objects.toString(request.getHeader("Origin"), "").startsWith("https:")
                || "https".equals(request.getHeader("X-Forwarded-Proto"));
        return new NewCookie.Builder(Sessions.COOKIE)
                .value(secret)
                .path("/")
                .httpOnly(true)
                .secure(secure)
                .sameSite(NewCookie.SameSite.LAX);
    }

    /** A link to the sign-in page must not lead on to another site. */
    private static String local(@Nullable String next) {
        return next != null && next.matches("/(?!/)[\\w/.~%?&=+,*:-]*+") ? next : "/";
    }
}
