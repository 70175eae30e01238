/** The pages where a design is worked on: a file, an example or a form. */
@NullMarked
package dev.proofload.server.web.check;

import org.jspecify.annotations.NullMarked;
