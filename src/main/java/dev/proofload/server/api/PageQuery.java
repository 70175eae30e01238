package dev.proofload.server.api;

import dev.proofload.server.store.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters of a paged list. */
public class PageQuery {
    @RestQuery
    @Nullable
    String offset;

    @RestQuery
    @Nullable
    String limit;

    public Paging paging() {
        try {
            return new Paging(
                    offset == null ? 0 : Long.parseLong(offset),
                    limit == null ? Paging.USUAL : Integer.parseInt(limit));
        } catch (NumberFormatException e) {
            throw Refusal.badRequest("`offset` and `limit` must be whole numbers");
        }
    }
}
