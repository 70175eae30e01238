/** CSV files and xlsx workbooks as rows of cells. It knows nothing of what the columns mean. */
@NullMarked
package dev.proofload.input.grid;

import org.jspecify.annotations.NullMarked;
