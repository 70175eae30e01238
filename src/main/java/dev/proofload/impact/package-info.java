/** What a change of rules does to the verdicts of designs. */
@NullMarked
package dev.proofload.impact;

import org.jspecify.annotations.NullMarked;
