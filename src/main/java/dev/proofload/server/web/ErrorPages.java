package dev.proofload.server.web;

import dev.proofload.report.markup.Markup;
import dev.proofload.server.api.ProblemDocument;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Shows a browser in words what a program would get as a problem document, so a page only has to throw. */
public class ErrorPages {
    private static final int MOST_ERRORS = 20;

    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Problem(String title, String notice) implements TemplateInstance {}

    @ServerResponseFilter
    public void show(ContainerRequestContext request, ContainerResponseContext response) {
        URI address = request.getUriInfo().getRequestUri();
        boolean htmx = request.getHeaderString("HX-Request") != null;
        boolean browser = Protection.isPage(address.getRawPath())
                ? Objects.toString(request.getHeaderString(HttpHeaders.ACCEPT), "")
                        .contains(MediaType.TEXT_HTML)
                : "document".equals(request.getHeaderString("Sec-Fetch-Dest"));
        if (!(response.getEntity() instanceof ProblemDocument problem) || !(htmx || browser)) {
            return;
        }
        String html = notice(problem);
        if (htmx) {
            // The page stays as it is, with all that was typed.
            response.getHeaders().putSingle("HX-Retarget", "#notice");
            response.getHeaders().putSingle("HX-Reswap", "innerHTML");
            response.getHeaders().putSingle("HX-Reselect", ".notice");
            response.getHeaders().putSingle("HX-Push-Url", "false");
        } else if (problem.status() == 401 && request.getMethod().equals("GET")) {
            String next = address.getRawPath() + (address.getRawQuery() == null ? "" : "?" + address.getRawQuery());
            response.setStatus(303);
            response.getHeaders()
                    .putSingle(
                            HttpHeaders.LOCATION,
                            next.equals("/") ? "/sign-in" : "/sign-in?next=" + Display.encoded(next));
        } else {
            html = new Problem(problem.title(), html).render();
        }
        response.setEntity(html, null, MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"));
    }

    private static String notice(ProblemDocument problem) {
        var out = new Markup().open("div.notice.bad", "role", "alert");
        List<ProblemDocument.FileError> errors = problem.errors();
        if (problem.status() == 401) {
            out.text("You are no longer signed in. ")
                    .element("a", "Sign in in a new tab", "href", "/sign-in", "target", "_blank")
                    .text(", then try again here.");
        } else if (errors != null && !errors.isEmpty()) {
            errors.stream()
                    .limit(MOST_ERRORS)
                    .forEach(error -> out.open("p")
                            .text(
                                    error.file() == null
                                            ? ""
                                            : error.file() + (error.line() == null ? "" : ", line " + error.line())
                                                    + ": ")
                            .raw(Display.withCode(error.message()).getValue())
                            .close());
        } else if (problem.detail().contains("such route")) {
            out.text("There is no page at this address.");
        } else {
            String detail = problem.detail();
            // A sentence may begin with a design's name, whose case is not ours to change.
            boolean word = detail.matches("(?s)[a-z]+ .*") && !detail.matches("(?s)\\S+ (rev|has|was|cannot) .*");
            out.raw(Display.withCode(word ? StringUtils.capitalize(detail) : detail)
                            .getValue())
                    .text(detail.endsWith(".") ? "" : ".");
        }
        return out.close().toString();
    }
}
