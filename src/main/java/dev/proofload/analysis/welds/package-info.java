/** Weld groups, and the fatigue details that they share with steel members. */
@NullMarked
package dev.proofload.analysis.welds;

import org.jspecify.annotations.NullMarked;
