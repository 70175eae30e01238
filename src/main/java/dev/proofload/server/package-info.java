/** The service behind {@code proofload serve}: one package a feature, and the only ones that know Quarkus. */
@NullMarked
package dev.proofload.server;

import org.jspecify.annotations.NullMarked;
