/** Plots as SVG. */
@NullMarked
package dev.proofload.report.plot;

import org.jspecify.annotations.NullMarked;
