package dev.proofload.server.web.session;

import dev.proofload.server.access.Caller;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;

/** Signs in whoever has a session cookie and no other credential. */
@Singleton
public class SessionAuthentication implements HttpAuthenticationMechanism {
    private final Sessions sessions;

    SessionAuthentication(Sessions sessions) {
        this.sessions = sessions;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext call, IdentityProviderManager providers) {
        Cookie cookie = call.request().getCookie(Sessions.COOKIE);
        if (cookie == null
                || call.request().getHeader(HttpHeaders.AUTHORIZATION) != null
                || call.normalizedPath().equals(SignInPages.COMPANY)) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .completionStage(() -> call.vertx()
                        .executeBlocking(
                                () -> sessions.find(cookie.getValue())
                                        .map(Caller::identity)
                                        .orElse(null),
                                false)
                        .toCompletionStage());
    }

    /** None of its own: a page's 401 becomes a redirect to the sign-in page. */
    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext call) {
        return Uni.createFrom().nullItem();
    }

    /** After tokens and before OIDC. */
    @Override
    public int getPriority() {
        return DEFAULT_PRIORITY + DEFAULT_PRIORITY / 2;
    }
}
