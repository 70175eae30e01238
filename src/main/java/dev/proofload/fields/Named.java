package dev.proofload.fields;

import dev.proofload.text.Node;
import org.jspecify.annotations.Nullable;

/** A block that users may also refer to by name, as they do a material. */
public interface Named {
    /** The field that gave it, such as {@code hubMaterial}. */
    String origin();

    /** Finds or reads such blocks. */
    interface Source {
        /** Returns null after a fault, which it has reported to the binder or elsewhere. */
        @Nullable
        Record resolve(Node node, String path, Binder binder);
    }
}
