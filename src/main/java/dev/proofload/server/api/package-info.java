/** What all routes share: refusals as problem documents, bodies, formats and the API description. */
@NullMarked
package dev.proofload.server.api;

import org.jspecify.annotations.NullMarked;
