/** The files of a version or a draft, and what is done with them: compare, merge, show as a grid, zip. */
@NullMarked
package dev.proofload.server.workbench.files;

import org.jspecify.annotations.NullMarked;
