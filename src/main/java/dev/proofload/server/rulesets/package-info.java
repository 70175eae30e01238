/** Immutable versions of the rules, and the pointer to the active one. */
@NullMarked
package dev.proofload.server.rulesets;

import org.jspecify.annotations.NullMarked;
