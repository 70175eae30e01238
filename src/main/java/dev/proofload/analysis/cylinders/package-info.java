/** Thick cylinders, interference fits and rotors: linear elastic, axisymmetric, and far from the ends. */
@NullMarked
package dev.proofload.analysis.cylinders;

import org.jspecify.annotations.NullMarked;
