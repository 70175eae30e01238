/** Straight members in compression. */
@NullMarked
package dev.proofload.analysis.columns;

import org.jspecify.annotations.NullMarked;
