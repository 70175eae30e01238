/** The list of element kinds. */
@NullMarked
package dev.proofload.kinds;

import org.jspecify.annotations.NullMarked;
