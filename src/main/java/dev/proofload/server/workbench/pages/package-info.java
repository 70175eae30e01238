/** The workbench's web pages. */
@NullMarked
package dev.proofload.server.workbench.pages;

import org.jspecify.annotations.NullMarked;
