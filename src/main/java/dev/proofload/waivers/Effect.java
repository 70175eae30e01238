package dev.proofload.waivers;

/** What a waiver did for a finding that it names. With any effect but the first, the finding still counts. */
public enum Effect {
    APPLIED,
    EXPIRED,
    /** The utilization is above the ceiling. */
    EXCEEDED,
    /** The finding has a utilization, and the waiver no ceiling. */
    NEEDS_CEILING,
    /** The waiver has a ceiling, and the finding no utilization to hold against it. */
    NO_UTILIZATION
}
