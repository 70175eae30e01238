package dev.proofload.server.approvals;

import dev.proofload.server.submissions.StoredDesign;

/** A design revision as it stands: its latest submission, and its approval. */
public record Revision(StoredDesign latest, Approval approval) {}
