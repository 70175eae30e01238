/** What a check finds: findings with their working, and the verdicts that follow from them. */
@NullMarked
package dev.proofload.result;

import org.jspecify.annotations.NullMarked;
