package dev.proofload.server.api;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;

/** Headers of every answer of the API. A gate's answer from a cache could be open when the gate is not. */
@Singleton
class Headers {
    void add(@Observes Router router) {
        router.route("/api/*").order(Integer.MIN_VALUE).handler(call -> {
            call.response()
                    .putHeader(HttpHeaders.CACHE_CONTROL, "no-store")
                    .putHeader("X-Content-Type-Options", "nosniff");
            call.next();
        });
    }
}
