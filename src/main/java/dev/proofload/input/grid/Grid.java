package dev.proofload.input.grid;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;

/** A file of rows, which can be read through more than once. Faults of the whole file throw {@link UnreadableFile}. */
public interface Grid {
    /** In the file's order; a text file has one, without a name. */
    List<Sheet> sheets();

    /** Hands over each row that holds anything. */
    void scan(Sheet sheet, Consumer<Row> sink) throws IOException;

    /** Whether the file is of the sort that is saved where a comma is the decimal mark. */
    boolean suggestsDecimalComma();
}
