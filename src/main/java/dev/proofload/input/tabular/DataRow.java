package dev.proofload.input.tabular;

import dev.proofload.input.grid.Cell;
import dev.proofload.input.grid.Row;

/**
 * A row under a header.
 *
 * @param design what groups it with others: the design's name in lower case; where it has none, that of the row above
 * @param named it has a name in its own {@code design} cell
 */
record DataRow(Header header, Row row, String design, boolean named) {
    /** Roughly the bytes that it takes in memory. */
    long weight() {
        long bytes = 150;
        for (Cell cell : row.cells()) {
            bytes += 80 + cell.text().length();
        }
        return bytes;
    }
}
