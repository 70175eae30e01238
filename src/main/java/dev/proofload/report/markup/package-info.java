/** What HTML, SVG and XML output share: escaping, and units as they are printed. */
@NullMarked
package dev.proofload.report.markup;

import org.jspecify.annotations.NullMarked;
