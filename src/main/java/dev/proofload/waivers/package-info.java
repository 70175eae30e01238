/** Waivers: which findings they cover on a given day, and which of them did nothing. */
@NullMarked
package dev.proofload.waivers;

import org.jspecify.annotations.NullMarked;
