package dev.proofload.input.grid;

import dev.proofload.text.Location;
import java.util.List;

/**
 * A row that holds something.
 *
 * @param line where it starts in a text file, which differs from its number after a cell of several lines
 * @param width how many cells a text file wrote, empty ones too; 0 in a workbook, where cells cannot slip
 * @param cells those that are not empty, from left to right
 */
public record Row(Sheet sheet, int number, int line, int width, List<Cell> cells) {
    public Location location() {
        return locate(cells.get(0));
    }

    public Location locate(Cell cell) {
        return new Location(sheet.file(), line, sheet.address(cell.column(), number));
    }
}
