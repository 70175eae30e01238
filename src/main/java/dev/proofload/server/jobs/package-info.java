/** Work that survives a restart, shared among the nodes. */
@NullMarked
package dev.proofload.server.jobs;

import org.jspecify.annotations.NullMarked;
