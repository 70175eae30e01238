package dev.proofload.rules;

import dev.proofload.text.Spelling;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Counts the work of one design's joins, which grows with a power of its elements. */
final class JoinBudget {
    static final long MOST_TRIES = 200_000_000;
    static final long MOST_MATCHES = 2_000_000;

    private long tries;
    private long matches;
    private @Nullable String excess;

    /** Counts one combination of facts, and returns whether it matched. Past a limit it throws, to end the join. */
    boolean count(CompiledRule rule, boolean matched) {
        if (++tries > MOST_TRIES) {
            throw spend(rule, "try", MOST_TRIES);
        }
        if (matched && ++matches > MOST_MATCHES) {
            throw spend(rule, "match", MOST_MATCHES);
        }
        return matched;
    }

    /** Which limit was passed, for the user; null if none was. */
    @Nullable
    String excess() {
        return excess;
    }

    private IllegalStateException spend(CompiledRule rule, String work, long limit) {
        excess = String.format(
                Locale.ROOT,
                "the rules that join elements %s more than %,d combinations of them, the last in %s; split the design, or narrow that rule's patterns",
                work,
                limit,
                Spelling.quote(rule.text().name()));
        return new IllegalStateException(excess);
    }
}
