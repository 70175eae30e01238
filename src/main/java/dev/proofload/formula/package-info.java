/** The rules' arithmetic: parse, check dimensions, evaluate and show. */
@NullMarked
package dev.proofload.formula;

import org.jspecify.annotations.NullMarked;
