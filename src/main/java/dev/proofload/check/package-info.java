/** A design in, a result out: the one entry point of the command line, the server and Java callers. */
@NullMarked
package dev.proofload.check;

import org.jspecify.annotations.NullMarked;
