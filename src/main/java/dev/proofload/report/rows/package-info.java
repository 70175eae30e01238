/** The formats that hold one entry for each finding and input error: CSV, xlsx, JUnit XML and SARIF. */
@NullMarked
package dev.proofload.report.rows;

import org.jspecify.annotations.NullMarked;
