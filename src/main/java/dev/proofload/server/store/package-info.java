/** The database, embedded SQLite or shared PostgreSQL, behind one way to read and write. */
@NullMarked
package dev.proofload.server.store;

import org.jspecify.annotations.NullMarked;
