package dev.proofload.formula;

import dev.proofload.tables.Table;
import org.jspecify.annotations.Nullable;

/** What symbols are read from during one evaluation. */
public class Frame {
    /** The row that a table lookup is trying. */
    Table.@Nullable Row row;
}
