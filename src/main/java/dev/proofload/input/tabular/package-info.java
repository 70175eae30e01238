/** Designs from rows: what the columns mean, and how rows join into elements, load cases and designs. */
@NullMarked
package dev.proofload.input.tabular;

import org.jspecify.annotations.NullMarked;
