package dev.proofload.server.access;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.server.api.Faults;
import dev.proofload.server.api.ProblemDocument;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Objects;

/** Signs in whoever bears one of our tokens. Any other credential is left to the other mechanisms. */
@Singleton
public class TokenAuthentication implements HttpAuthenticationMechanism {
    private static final String SCHEME = "Bearer ";

    private final Tokens tokens;
    private final ObjectMapper mapper;

    TokenAuthentication(Tokens tokens, ObjectMapper mapper) {
        this.tokens = tokens;
        this.mapper = mapper;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext call, IdentityProviderManager providers) {
        String header = Objects.toString(call.request().getHeader(HttpHeaders.AUTHORIZATION), "");
        String secret = header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                ? header.substring(SCHEME.length()).strip()
                : "";
        if (!secret.startsWith(Tokens.PREFIX)) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .completionStage(() -> call.vertx()
                        .executeBlocking(
                                () -> tokens.authenticate(secret)
                                        .orElseThrow(AuthenticationFailedException::new)
                                        .caller()
                                        .identity(),
                                false)
                        .toCompletionStage());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext call) {
        return Uni.createFrom().item(new ChallengeData(401, HttpHeaders.WWW_AUTHENTICATE, SCHEME.strip()));
    }

    /** For what is not a REST route, such as the metrics. */
    @Override
    public Uni<Boolean> sendChallenge(RoutingContext call) {
        return Uni.createFrom()
                .completionStage(() -> call.response()
                        .setStatusCode(401)
                        .putHeader(HttpHeaders.WWW_AUTHENTICATE, SCHEME.strip())
                        .putHeader(HttpHeaders.CONTENT_TYPE, ProblemDocument.MEDIA_TYPE)
                        .end(mapper.valueToTree(Faults.NOT_SIGNED_IN).toString())
                        .map(true)
                        .toCompletionStage());
    }

    /** Before OIDC, which would refuse our tokens. */
    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }
}
