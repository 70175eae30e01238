/** Records that declare their own fields. Reading, validation, the rules' facts and the reference all come from them. */
@NullMarked
package dev.proofload.fields;

import org.jspecify.annotations.NullMarked;
