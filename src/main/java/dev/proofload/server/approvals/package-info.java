/** Waivers, reviewers' decisions and the release gate. */
@NullMarked
package dev.proofload.server.approvals;

import org.jspecify.annotations.NullMarked;
