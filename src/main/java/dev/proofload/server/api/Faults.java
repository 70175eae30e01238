package dev.proofload.server.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import dev.proofload.text.Limits;
import dev.proofload.text.ProblemException;
import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jdbi.v3.core.ConnectionException;

/** Turns whatever a route throws into a problem document. */
public class Faults {
    public static final ProblemDocument NOT_SIGNED_IN = ProblemDocument.of(new Refusal(
            401,
            "unauthorized",
            "send `Authorization: Bearer TOKEN`, with a token that is neither expired nor revoked"));

    private static final Logger LOG = Logger.getLogger(Faults.class);

    @ServerExceptionMapper
    public Response refused(Refusal refusal) {
        return ProblemDocument.of(refusal).response();
    }

    @ServerExceptionMapper
    public Response invalid(ProblemException faults) {
        return ProblemDocument.of(faults).response();
    }

    @ServerExceptionMapper({UnauthorizedException.class, AuthenticationFailedException.class})
    public Response notSignedIn() {
        return NOT_SIGNED_IN.response();
    }

    @ServerExceptionMapper(ForbiddenException.class)
    public Response forbidden() {
        return refused(new Refusal(
                403, "forbidden", "none of your roles allows this; ask an administrator for one that does"));
    }

    @ServerExceptionMapper
    public Response mismatched(MismatchedInputException fault) {
        return unreadable(fault);
    }

    @ServerExceptionMapper
    public Response unreadable(JsonProcessingException fault) {
        String detail = "the body is not the JSON object that this route takes; /q/openapi describes it";
        if (fault instanceof UnrecognizedPropertyException unknown) {
            detail = "unknown field `" + unknown.getPropertyName() + "`; the fields are "
                    + unknown.getKnownPropertyIds();
        } else if (fault instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            detail = "`" + mapping.getPath().get(0).getFieldName()
                    + "` has a value that it cannot take; /q/openapi lists what it can";
        }
        return refused(Refusal.badRequest(detail));
    }

    @ServerExceptionMapper
    public Response unrouted(WebApplicationException fault) {
        if (fault.getCause() instanceof JsonProcessingException json) {
            return unreadable(json);
        }
        int status = fault.getResponse().getStatus();
        if (status < 400) {
            return fault.getResponse();
        }
        return refused(
                switch (status) {
                    case 404 -> Refusal.notFound("such route; /q/openapi lists them");
                    case 405 -> new Refusal(status, "method-not-allowed", "this route does not take that method");
                    case 406 ->
                        new Refusal(status, "not-acceptable", "this route cannot answer in a type that `Accept` names");
                    case 415 -> new Refusal(status, "unsupported-media-type", "send `Content-Type: application/json`");
                    default ->
                        new Refusal(status, "bad-request", "the request could not be read; /q/openapi describes it");
                });
    }

    @ServerExceptionMapper
    public Response storeDown(ConnectionException fault) {
        LOG.warnf("The store cannot be reached: %s", fault.getMessage());
        return refused(new Refusal(503, "store-unavailable", "the store cannot be reached; try again shortly"));
    }

    @ServerExceptionMapper
    public Response outOfMemory(OutOfMemoryError fault) {
        LOG.warnf("A request ran out of memory: %s", fault.getMessage());
        return refused(new Refusal(413, "too-large", Limits.beyondHeap("the request")));
    }

    @ServerExceptionMapper
    public Response unexpected(Throwable fault) {
        String mark = UUID.randomUUID().toString();
        LOG.error("Internal error " + mark, fault);
        return refused(new Refusal(500, "internal-error", "internal error; the server's log has it under " + mark));
    }
}
