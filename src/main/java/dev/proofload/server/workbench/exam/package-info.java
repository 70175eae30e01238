/** Compiles a draft and runs its cases in a process of its own, within a limit of time and memory. */
@NullMarked
package dev.proofload.server.workbench.exam;

import org.jspecify.annotations.NullMarked;
