package dev.proofload.server.checks;

import dev.proofload.server.access.Role;
import dev.proofload.server.api.BodyLimit;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.ReportChoice;
import dev.proofload.server.api.ReportQuery;
import dev.proofload.server.api.Upload;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The synchronous door. */
@Path("/api/v1/checks")
@RolesAllowed({Role.SUBMITTER, Role.REVIEWER, Role.RULE_AUTHOR})
public class CheckResource {
    private final Checks checks;
    private final BodyLimit limit;

    CheckResource(Checks checks, BodyLimit limit) {
        this.checks = checks;
        this.limit = limit;
    }

    @POST
    @Operation(summary = "Check a design file and answer with the result; nothing is stored")
    @RequestBody(ref = "DesignFile")
    @APIResponse(responseCode = "200", ref = "Result")
    public Response check(
            @RestQuery @Nullable String file,
            @RestQuery List<String> require,
            @BeanParam ReportQuery report,
            @Context HttpHeaders headers,
            InputStream body) {
        ReportChoice choice = report.choice(headers);
        Upload upload = Upload.of(limit.bounded(body), file, headers.getHeaderString(HttpHeaders.CONTENT_TYPE));
        return choice.response(checks.report(upload, Given.list(require), choice));
    }
}
