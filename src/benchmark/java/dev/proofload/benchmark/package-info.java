/** Measures Proofload against its targets. docs/performance.md has the method. */
@NullMarked
package dev.proofload.benchmark;

import org.jspecify.annotations.NullMarked;
