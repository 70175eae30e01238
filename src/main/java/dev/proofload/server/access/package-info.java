/** Who is calling, and in which roles. */
@NullMarked
package dev.proofload.server.access;

import org.jspecify.annotations.NullMarked;
