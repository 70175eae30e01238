/** The JSON Schema of design files, made from the kinds' declarations. */
@NullMarked
package dev.proofload.schema;

import org.jspecify.annotations.NullMarked;
