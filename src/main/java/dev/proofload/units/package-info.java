/** Quantities and dimensions. Text is parsed once at the edge; inside, numbers are doubles in coherent SI. */
@NullMarked
package dev.proofload.units;

import org.jspecify.annotations.NullMarked;
