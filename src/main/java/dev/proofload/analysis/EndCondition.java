package dev.proofload.analysis;

/** How the two ends of a column or a spring are held against tilt and sway. */
public enum EndCondition {
    PINNED_PINNED,
    FIXED_PINNED,
    FIXED_FIXED,
    FIXED_FREE
}
