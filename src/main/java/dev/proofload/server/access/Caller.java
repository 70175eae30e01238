package dev.proofload.server.access;

import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.util.List;
import java.util.Set;

/**
 * A person or a system, however it signed in.
 *
 * @param name a token's holder, or the user name at the company's provider
 * @param via the credential, for the audit log: {@code token:ID}, {@code oidc} or {@code server}
 */
public record Caller(String name, List<String> roles, String via) {
    /** For what the server does by itself. */
    public static final Caller SERVER = new Caller("proofload", List.of(), "server");

    private static final String ATTRIBUTE = Caller.class.getName();

    public static Caller of(SecurityIdentity identity) {
        Caller caller = identity.getAttribute(ATTRIBUTE);
        if (caller == null) {
            throw new UnauthorizedException();
        }
        return caller;
    }

    /** What an authentication mechanism returns for this caller. */
    public SecurityIdentity identity() {
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(new QuarkusPrincipal(name))
                .addRoles(Set.copyOf(roles))
                .addAttribute(ATTRIBUTE, this)
                .build();
    }

    public boolean has(String role) {
        return roles.contains(role);
    }

    /** Case does not make a second person. */
    public boolean is(String otherName) {
        return name.strip().equalsIgnoreCase(otherName.strip());
    }
}
