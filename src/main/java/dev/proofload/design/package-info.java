/** The submitted design: elements, load cases, materials and sections, read and validated. */
@NullMarked
package dev.proofload.design;

import org.jspecify.annotations.NullMarked;
