package dev.proofload.server.workbench;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Rules, tables and test cases that are active, or once were. It never changes.
 *
 * @param ruleSet the digest that results carry, which leaves out the cases
 * @param files the digest of all its files
 * @param builtIn the digest of the installation's files from which it derives
 * @param draft the draft that was published as this
 * @param restores the earlier version that this rolls back to
 */
public record Version(
        long id,
        String ruleSet,
        String files,
        String builtIn,
        Instant at,
        String who,
        String reason,
        @Nullable Long draft,
        @Nullable String agreedBy,
        @Nullable Long restores) {}
