/** Circular plates, trunnions, sockets and contact. */
@NullMarked
package dev.proofload.analysis.plates;

import org.jspecify.annotations.NullMarked;
