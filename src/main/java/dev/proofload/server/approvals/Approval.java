package dev.proofload.server.approvals;

/** What the last decision on a revision means for its latest input. The gate asks for more than APPROVED. */
public enum Approval {
    /** Nobody has decided on this input. */
    NONE,
    APPROVED,
    REJECTED,
    /** It was approved, but the input has changed since, or it has been judged by other rules. */
    VOID
}
