/** The pages of what is stored: submissions, designs, their history and their review. */
@NullMarked
package dev.proofload.server.web.designs;

import org.jspecify.annotations.NullMarked;
