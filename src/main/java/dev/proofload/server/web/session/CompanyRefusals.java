package dev.proofload.server.web.session;

import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;

/** Leads a browser back to the sign-in page when company sign-in fails, where Quarkus would answer with a blank 401. */
@Singleton
class CompanyRefusals {
    void explain(@Observes Router router) {
        router.get(SignInPages.COMPANY).order(Integer.MIN_VALUE).handler(call -> {
            call.addHeadersEndHandler(nothing -> {
                boolean browser = Objects.toString(call.request().getHeader(HttpHeaders.ACCEPT), "")
                        .contains(MediaType.TEXT_HTML);
                if (browser && call.response().getStatusCode() == 401) {
                    call.response().setStatusCode(303).putHeader(HttpHeaders.LOCATION, "/sign-in?failed=true");
                }
            });
            call.next();
        });
    }
}
