/** Stored batches: their intake, their checking in parts, and their results. */
@NullMarked
package dev.proofload.server.submissions;

import org.jspecify.annotations.NullMarked;
