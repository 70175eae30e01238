/** The workbench's routes in the REST API. */
@NullMarked
package dev.proofload.server.workbench.api;

import org.jspecify.annotations.NullMarked;
