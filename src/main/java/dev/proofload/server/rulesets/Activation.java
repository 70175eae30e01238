package dev.proofload.server.rulesets;

import java.time.Instant;

/**
 * One move of the pointer to the active rule set.
 *
 * @param installed the rules that came with the installation at that time; where they differ from {@code digest},
 *     the rules have been edited here
 */
public record Activation(long id, String digest, String installed, Instant at, String who, String reason) {}
