package dev.proofload.server.submissions;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.server.api.BodyLimit;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.PageQuery;
import dev.proofload.server.api.ReportChoice;
import dev.proofload.server.api.ReportQuery;
import dev.proofload.server.api.Upload;
import dev.proofload.server.store.Page;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The routes of submissions. */
@Path("/api/v1/submissions")
@RolesAllowed(Role.VIEWER)
public class SubmissionResource {
    private final Intake intake;
    private final Submissions submissions;
    private final Results results;
    private final BodyLimit limit;
    private final SecurityIdentity identity;

    /** The answer to a submission, and to each repeat of it. */
    public record Receipt(String id, Submission.State state) {}

    SubmissionResource(
            Intake intake, Submissions submissions, Results results, BodyLimit limit, SecurityIdentity identity) {
        this.intake = intake;
        this.submissions = submissions;
        this.results = results;
        this.limit = limit;
        this.identity = identity;
    }

    @POST
    @RolesAllowed(Role.SUBMITTER)
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Store a design file and queue it for checking")
    @RequestBody(ref = "DesignFile")
    @APIResponse(
            responseCode = "202",
            description = "Safely stored",
            content = @Content(schema = @Schema(implementation = Receipt.class)))
    public Response submit(
            @RestQuery @Nullable String file,
            @RestQuery @Nullable String reference,
            @RestQuery List<String> require,
            @RestHeader("Idempotency-Key") @Nullable String key,
            @Context HttpHeaders headers,
            InputStream body)
            throws IOException {
        Upload upload = Upload.of(limit.bounded(body), file, headers.getHeaderString(HttpHeaders.CONTENT_TYPE));
        String id = intake.submit(Caller.of(identity), upload, new Intake.Cover(reference, Given.list(require), key));
        return Response.accepted(new Receipt(id, Submission.State.QUEUED))
                .header(HttpHeaders.LOCATION, "/api/v1/submissions/" + id)
                .build();
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List submissions, newest first")
    public Page<Submission> list(@BeanParam FilterQuery filter, @BeanParam PageQuery page) {
        return submissions.list(filter.filter(), page.paging());
    }

    @GET
    @Path("{id}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "A submission's state, progress and verdict")
    public Submission get(@RestPath String id) {
        return submissions.get(id);
    }

    @GET
    @Path("{id}/result")
    @Operation(summary = "A finished submission's result, as it was judged")
    @APIResponse(responseCode = "200", ref = "Result")
    public Response result(@RestPath String id, @BeanParam ReportQuery report, @Context HttpHeaders headers) {
        ReportChoice choice = report.choice(headers);
        return choice.response(results.report(submissions.get(id), choice));
    }

    @GET
    @Path("{id}/input")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "The file as it was submitted")
    @APIResponse(
            responseCode = "200",
            description = "The file",
            content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public Response input(@RestPath String id) {
        Submission submission = submissions.get(id);
        String name =
                URLEncoder.encode(submission.file(), UTF_8).replace("+", "%20").replace("*", "%2A");
        return Response.ok(submissions.input(submission))
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename*=UTF-8''" + name)
                .build();
    }
}
