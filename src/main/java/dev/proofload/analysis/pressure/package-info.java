/** Pressure vessels and piping. The codes prescribe nearly everything here, so rules derive most values. */
@NullMarked
package dev.proofload.analysis.pressure;

import org.jspecify.annotations.NullMarked;
