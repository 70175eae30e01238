/** Test cases: a design with the figures and findings that its source leads one to expect. */
@NullMarked
package dev.proofload.cases;

import org.jspecify.annotations.NullMarked;
