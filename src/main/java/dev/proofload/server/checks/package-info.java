/** Checks that are answered at once and not stored. */
@NullMarked
package dev.proofload.server.checks;

import org.jspecify.annotations.NullMarked;
