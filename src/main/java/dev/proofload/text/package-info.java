/** Text that every layer needs: decoding, places in files, problems, spelling help and digests. */
@NullMarked
package dev.proofload.text;

import org.jspecify.annotations.NullMarked;
