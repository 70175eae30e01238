package dev.proofload.server.store;

import dev.proofload.server.api.Refusal;

/** The stretch of a list that is wanted. */
public record Paging(long offset, int limit) {
    public static final int USUAL = 50;
    public static final int MOST = 1000;

    public Paging {
        if (offset < 0 || limit < 1 || limit > MOST) {
            throw Refusal.badRequest("`offset` must be 0 or more, and `limit` from 1 to " + MOST);
        }
    }

    public static Paging first() {
        return new Paging(0, USUAL);
    }
}
