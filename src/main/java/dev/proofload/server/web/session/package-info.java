/** Signing in from a browser. */
@NullMarked
package dev.proofload.server.web.session;

import org.jspecify.annotations.NullMarked;
