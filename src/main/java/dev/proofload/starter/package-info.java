/** Design files with nothing filled in, made from the kinds' declarations. */
@NullMarked
package dev.proofload.starter;

import org.jspecify.annotations.NullMarked;
