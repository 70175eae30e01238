package dev.proofload.result;

/** How one rule came out. */
public enum Status {
    /** The requirement holds. */
    PASS,
    /** A recommendation does not hold. */
    WARN,
    /** There is no honest answer. */
    INCOMPLETE,
    /** A mandatory requirement does not hold. */
    FAIL
}
