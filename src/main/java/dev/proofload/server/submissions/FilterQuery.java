package dev.proofload.server.submissions;

import dev.proofload.result.Verdict;
import dev.proofload.server.api.Given;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that narrow a list. One left empty, as a form sends it, does not. */
public class FilterQuery {
    @RestQuery
    @Nullable
    String submission;

    @RestQuery
    @Nullable
    String design;

    @RestQuery
    @Nullable
    String revision;

    @RestQuery
    @Nullable
    String verdict;

    @RestQuery
    @Nullable
    String reference;

    public Filter filter() {
        return new Filter(
                given(submission),
                given(design),
                given(revision),
                Given.choice("verdict", verdict, Verdict.class),
                given(reference));
    }

    private static @Nullable String given(@Nullable String value) {
        return value == null || value.isEmpty() ? null : value;
    }
}
