package dev.proofload.server.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.server.Settings;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import java.io.InputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** The limit on a request's body. Quarkus has one too, set higher, but it answers without a reason. */
@Singleton
public class BodyLimit {
    private final long bytes;
    private final Refusal tooLarge;

    BodyLimit(Settings settings) {
        bytes = (long) settings.maxBodyMib() << 20;
        tooLarge = new Refusal(
                413,
                "too-large",
                "the body is over " + settings.maxBodyMib()
                        + " MiB; split it, or start the server with a higher --max-body");
    }

    void guard(@Observes Router router, ObjectMapper mapper) throws JsonProcessingException {
        String answer = mapper.writeValueAsString(ProblemDocument.of(tooLarge));
        router.route().order(RouteConstants.ROUTE_ORDER_BODY_HANDLER + 1).handler(call -> {
            // The server has already refused a length that is no number.
            String length = call.request().getHeader(HttpHeaders.CONTENT_LENGTH);
            if (length == null || Long.parseLong(length.strip()) <= bytes) {
                call.next();
                return;
            }
            HttpServerResponse response = call.response();
            response.setStatusCode(413)
                    .putHeader(HttpHeaders.CONTENT_TYPE, ProblemDocument.MEDIA_TYPE)
                    .end(answer);
            // The rest is read and dropped, as many clients look at the answer only once they have sent it all.
            call.request().resume();
        });
    }

    /** For a body whose length was not announced: throws a {@link Refusal} once it passes the limit. */
    public InputStream bounded(InputStream body) {
        return new ProxyInputStream(body) {
            private long seen;

            @Override
            protected void afterRead(int count) {
                seen += Math.max(count, 0);
                if (seen > bytes) {
                    throw tooLarge;
                }
            }
        };
    }
}
