package dev.proofload.server.web;

import dev.proofload.server.web.session.Sessions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Set;

/** What stands before every page: a strict content policy, and the refusal of requests that another site has forged. */
@Singleton
class Protection {
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
                    + "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final Set<HttpMethod> SAFE = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    void guard(@Observes Router router) {
        router.route().order(Integer.MIN_VALUE).handler(call -> {
            String path = call.normalizedPath();
            if (isPage(path)) {
                call.response()
                        .putHeader("Content-Security-Policy", POLICY)
                        .putHeader("X-Content-Type-Options", "nosniff")
                        .putHeader("Referrer-Policy", "same-origin")
                        // A page from the cache could show an approval that has since become void.
                        .putHeader(HttpHeaders.CACHE_CONTROL, "no-store");
            }
            if (mayBeForged(call.request(), path)) {
                call.response()
                        .setStatusCode(403)
                        .putHeader(HttpHeaders.CONTENT_TYPE, "text/plain;charset=UTF-8")
                        .end(
                                "This request did not come from a page of Proofload, so nothing was changed. "
                                        + "Open Proofload and try again there. A proxy must pass on the Host and Origin headers.");
            } else {
                call.next();
            }
        });
    }

    static boolean isPage(String path) {
        return !path.startsWith("/api/") && !path.startsWith("/q/");
    }

    /** Browsers say where a request comes from, in headers that no page can set. One with a cookie must say so. */
    private static boolean mayBeForged(HttpServerRequest request, String path) {
        boolean withCookie = request.getCookie(Sessions.COOKIE) != null;
        if (SAFE.contains(request.method()) || !(withCookie || isPage(path))) {
            return false;
        }
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin");
        }
        // Over plain HTTP to another machine, browsers send only this.
        String origin = request.getHeader("Origin");
        return origin == null
                ? withCookie
                : !origin.replaceFirst("^https?://", "").equalsIgnoreCase(request.getHeader(HttpHeaders.HOST));
    }
}
