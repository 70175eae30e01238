/** The knowledge base: checks rule text against the facts, orders it, builds the Drools network and fires it. */
@NullMarked
package dev.proofload.rules;

import org.jspecify.annotations.NullMarked;
