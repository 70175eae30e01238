package dev.proofload.server.access;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import org.eclipse.microprofile.jwt.JsonWebToken;

/** Gives whoever signed in by OIDC the roles that their groups name: {@code proofload-reviewer}, and so on. */
@Singleton
public class CompanyRoles implements SecurityIdentityAugmentor {
    private static final String GROUP_PREFIX = "proofload-";

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        if (identity.getCredential(io.quarkus.security.credential.TokenCredential.class) == null) {
            return Uni.createFrom().item(identity);
        }
        if (!(identity.getPrincipal() instanceof JsonWebToken user) || user.getName() == null) {
            return Uni.createFrom().failure(new AuthenticationFailedException("the token names no user"));
        }
        // The company's other groups are dropped: its own "administrator" is not ours.
        List<String> roles = Role.ALL.stream()
                .filter(role -> identity.hasRole(GROUP_PREFIX + role))
                .toList();
        return Uni.createFrom()
                .item(QuarkusSecurityIdentity.builder(
                                new Caller(user.getName(), Role.implied(roles), "oidc").identity())
                        .addCredentials(identity.getCredentials())
                        .addAttributes(identity.getAttributes())
                        .build());
    }
}
