/** Preloaded bolted joints in tension. */
@NullMarked
package dev.proofload.analysis.bolts;

import org.jspecify.annotations.NullMarked;
