/** The calculation report as HTML, and the fragments of it that other pages can show. */
@NullMarked
package dev.proofload.report.html;

import org.jspecify.annotations.NullMarked;
