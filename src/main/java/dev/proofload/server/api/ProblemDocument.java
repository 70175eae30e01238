package dev.proofload.server.api;

import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error as RFC 9457 has it.
 *
 * @param code a stable name for the sort of fault
 * @param errors the faults in a design file or in rules
 */
public record ProblemDocument(
        String type,
        String title,
        int status,
        String code,
        String detail,
        @Nullable List<FileError> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    private static final int RETRY_SECONDS = 10;

    /** As in a result's {@code errors}. */
    public record FileError(
            String code,
            String message,
            String path,
            @Nullable String file,
            @Nullable Integer line,
            @Nullable String cell) {
        static FileError of(Problem problem) {
            Location at = problem.location();
            return at == null
                    ? new FileError(problem.code(), problem.message(), problem.path(), null, null, null)
                    : new FileError(
                            problem.code(),
                            problem.message(),
                            problem.path(),
                            at.file(),
                            at.line() > 0 ? at.line() : null,
                            at.cell());
        }
    }

    public static ProblemDocument of(Refusal refusal) {
        return of(refusal.status(), refusal.code(), refusal.detail(), null);
    }

    public static ProblemDocument of(ProblemException faults) {
        List<Problem> problems = faults.problems();
        String detail = problems.get(0) + (problems.size() > 1 ? " (and more, in `errors`)" : "");
        return of(
                422,
                "invalid-input",
                detail,
                problems.stream().map(FileError::of).toList());
    }

    private static ProblemDocument of(int status, String code, String detail, @Nullable List<FileError> errors) {
        String title =
                io.netty.handler.codec.http.HttpResponseStatus.valueOf(status).reasonPhrase();
        return new ProblemDocument("about:blank", title, status, code, detail, errors);
    }

    public Response response() {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .header(HttpHeaders.WWW_AUTHENTICATE, status == 401 ? "Bearer" : null)
                .header(HttpHeaders.RETRY_AFTER, status == 429 || status == 503 ? RETRY_SECONDS : null)
                .entity(this)
                .build();
    }
}
