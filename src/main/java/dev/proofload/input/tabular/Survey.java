package dev.proofload.input.tabular;

import dev.proofload.input.grid.Cell;
import dev.proofload.input.grid.Grid;
import dev.proofload.text.Problem;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/**
 * What a first reading finds out about a whole file, before any of its designs is let through.
 *
 * @param namesDesigns some row has a name in its {@code design} cell
 */
record Survey(RowCounts counts, DecimalMarks marks, boolean namesDesigns) {
    static Survey of(Grid grid, String file, Consumer<Problem> notices) throws IOException {
        LongStream.Builder hashes = LongStream.builder();
        var marks = new DecimalMarks(grid.suggestsDecimalComma());
        boolean[] named = {false};
        Consumer<DataRow> observer = data -> {
            hashes.add(RowCounts.hash(data.design()));
            named[0] |= data.named();
            for (Cell cell : data.row().cells()) {
                Column column = data.header().over(cell);
                if (column != null && column.numeric()) {
                    marks.observe(data.row(), cell);
                }
            }
        };
        SheetReader.read(grid, file, observer, notices);
        return new Survey(new RowCounts(hashes.build().toArray()), marks, named[0]);
    }
}
