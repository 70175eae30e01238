package dev.proofload.server.web;

import dev.proofload.server.access.Caller;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Who is looking at the page: {@code inject:visitor} in a template. */
@Named
@RequestScoped
public class Visitor {
    private final RoutingContext call;

    Visitor(RoutingContext call) {
        this.call = call;
    }

    /** Never blocks, as an error page may be written on the event loop. */
    public static Optional<Caller> callerOf(RoutingContext call) {
        return call.user() instanceof QuarkusHttpUser user
                        && !user.getSecurityIdentity().isAnonymous()
                ? Optional.of(Caller.of(user.getSecurityIdentity()))
                : Optional.empty();
    }

    public Caller caller() {
        return callerOf(call).orElseThrow(UnauthorizedException::new);
    }

    public boolean signedIn() {
        return callerOf(call).isPresent();
    }

    public boolean has(String role) {
        return callerOf(call).filter(caller -> caller.has(role)).isPresent();
    }

    /** This page's address with one query parameter replaced, and back at the start of its list. */
    public String with(String parameter, Object value) {
        var query = new LinkedHashMap<String, String>();
        call.queryParams().forEach(query::put);
        query.remove("offset");
        query.put(parameter, value.toString());
        return query.entrySet().stream()
                .map(entry -> Display.encoded(entry.getKey()) + "=" + Display.encoded(entry.getValue()))
                .collect(Collectors.joining("&", "?", ""));
    }

    /** A query parameter of this page, or the empty text. */
    public String asked(String parameter) {
        return Objects.toString(call.queryParams().get(parameter), "");
    }
}
