/** Properties of cross-sections, and the buckling screens that several kinds share. */
@NullMarked
package dev.proofload.analysis.section;

import org.jspecify.annotations.NullMarked;
