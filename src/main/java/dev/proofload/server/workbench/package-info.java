/** Where standards engineers change rules: drafts, their impact, and the versions that they become. */
@NullMarked
package dev.proofload.server.workbench;

import org.jspecify.annotations.NullMarked;
