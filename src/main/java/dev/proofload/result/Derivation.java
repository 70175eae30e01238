package dev.proofload.result;

import java.util.List;
import java.util.function.Supplier;

/** How a rule worked out values that findings rest on. */
public record Derivation(Citation citation, String part, Supplier<List<Step>> working) {}
