/** Straight beams, bars, curved beams and rings: linear elastic and static. */
@NullMarked
package dev.proofload.analysis.beams;

import org.jspecify.annotations.NullMarked;
