/** Answers "what would pass?" for one field, by checking the design at many values of it. */
@NullMarked
package dev.proofload.sizing;

import org.jspecify.annotations.NullMarked;
