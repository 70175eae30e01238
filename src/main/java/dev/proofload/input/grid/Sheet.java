package dev.proofload.input.grid;

import dev.proofload.text.Location;
import org.apache.poi.ss.util.CellReference;

/**
 * One sheet of a file.
 *
 * @param name empty in a text file
 */
public record Sheet(String file, String name) {
    /** A cell's name as a spreadsheet shows it, such as {@code Shells!E5}. Columns count from 0, rows from 1. */
    String address(int column, int row) {
        return (name.isEmpty() ? "" : name + "!") + CellReference.convertNumToColString(column) + row;
    }

    public Location location() {
        return new Location(file, 0, name.isEmpty() ? null : name);
    }
}
