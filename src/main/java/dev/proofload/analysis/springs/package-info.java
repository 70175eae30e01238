/** Helical springs. */
@NullMarked
package dev.proofload.analysis.springs;

import org.jspecify.annotations.NullMarked;
