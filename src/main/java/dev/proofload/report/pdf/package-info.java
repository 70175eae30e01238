/** The calculation report as PDF, laid out from its HTML. */
@NullMarked
package dev.proofload.report.pdf;

import org.jspecify.annotations.NullMarked;
