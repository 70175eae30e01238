/** Design files in each format, as streams of documents. */
@NullMarked
package dev.proofload.input;

import org.jspecify.annotations.NullMarked;
