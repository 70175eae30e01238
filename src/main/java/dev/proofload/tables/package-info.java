/** The tables of {@code standards/}: CSV files with units in the header. */
@NullMarked
package dev.proofload.tables;

import org.jspecify.annotations.NullMarked;
