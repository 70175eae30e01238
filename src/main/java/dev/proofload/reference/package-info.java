/** The reference on kinds and rules, made from their declarations: for the terminal and as pages of the manual. */
@NullMarked
package dev.proofload.reference;

import org.jspecify.annotations.NullMarked;
