/** Mechanics: pure functions from an element to its facts, true under any code. Subpackages hold the kinds. */
@NullMarked
package dev.proofload.analysis;

import org.jspecify.annotations.NullMarked;
