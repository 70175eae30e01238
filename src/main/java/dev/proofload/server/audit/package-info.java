/** The append-only record of who did what. */
@NullMarked
package dev.proofload.server.audit;

import org.jspecify.annotations.NullMarked;
