/** Results in each output format. */
@NullMarked
package dev.proofload.report;

import org.jspecify.annotations.NullMarked;
