/** Start-up, health, metrics and backups. */
@NullMarked
package dev.proofload.server.operations;

import org.jspecify.annotations.NullMarked;
