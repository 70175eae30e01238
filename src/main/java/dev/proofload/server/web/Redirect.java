package dev.proofload.server.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** Sends the browser on after a change. The address stays relative, so it holds behind any proxy. */
public final class Redirect {
    private Redirect() {}

    /** For a link or a plain form. */
    public static Response to(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }

    /** For a request made by htmx, which would follow a 303 in the background. */
    public static Response fromHtmx(String path) {
        return Response.noContent().header("HX-Redirect", path).build();
    }

    /** Has htmx load the page again that made the request. */
    public static Response refresh() {
        return Response.noContent().header("HX-Refresh", "true").build();
    }
}
