/** The command line. */
@NullMarked
package dev.proofload.cli;

import org.jspecify.annotations.NullMarked;
