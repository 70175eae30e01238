package dev.proofload.server.web;

import dev.proofload.report.html.Stylesheets;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;

/** Serves the styles of formulas, workings and plots, which the pages share with the printed report. */
@Singleton
class FragmentStyles {
    void serve(@Observes Router router) {
        String styles = Stylesheets.read(Stylesheets.FRAGMENTS);
        router.get("/assets/fragments.css")
                .handler(call -> call.response()
                        .putHeader(HttpHeaders.CONTENT_TYPE, "text/css;charset=UTF-8")
                        .end(styles));
    }
}
