/** Signed notices to other systems, in the Standard Webhooks form. */
@NullMarked
package dev.proofload.server.callbacks;

import org.jspecify.annotations.NullMarked;
