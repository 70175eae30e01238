package dev.proofload.server.web;

import dev.proofload.result.Verdict;
import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.units.UnitSystem;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    public boolean mayCheck() {
        return has(Role.SUBMITTER) || has(Role.REVIEWER) || has(Role.RULE_AUTHOR);
    }

    /** As chosen in this browser. */
    public UnitSystem units() {
        Cookie chosen = call.request().getCookie("proofload-units");
        return chosen != null && chosen.getValue().equals("us") ? UnitSystem.US : UnitSystem.SI;
    }

    /** The choices of a list's filter. */
    public List<Verdict> verdicts() {
        return List.of(Verdict.values());
    }

    /** Whether the address narrows this page's list. */
    public boolean filtering() {
        return Stream.of("design", "revision", "reference", "verdict", "approval", "search")
                .anyMatch(parameter -> !asked(parameter).isEmpty());
    }

    /** This page's address with one query parameter replaced, and back at the start of its list. */
    public String with(String parameter, Object value) {
        return address(parameter, value, Set.of("offset"));
    }

    /** The same, but at the place in the list where the visitor is. */
    public String here(String parameter, Object value) {
        return address(parameter, value, Set.of());
    }

    private String address(String parameter, Object value, Set<String> dropped) {
        var query = new LinkedHashMap<String, String>();
        call.queryParams().forEach(query::put);
        query.keySet().removeAll(dropped);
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
