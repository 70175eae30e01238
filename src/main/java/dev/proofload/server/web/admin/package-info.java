/** The administrator's pages. */
@NullMarked
package dev.proofload.server.web.admin;

import org.jspecify.annotations.NullMarked;
