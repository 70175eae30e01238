/** Structural steel members. The analysis gives their geometry; the specifications' equations are rules. */
@NullMarked
package dev.proofload.analysis.steel;

import org.jspecify.annotations.NullMarked;
