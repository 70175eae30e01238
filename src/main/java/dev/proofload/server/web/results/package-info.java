/** Results as the pages show them. */
@NullMarked
package dev.proofload.server.web.results;

import org.jspecify.annotations.NullMarked;
