package dev.proofload.text;

import org.jspecify.annotations.Nullable;

/**
 * A place in a user's file.
 *
 * @param line counted from 1; 0 where unknown
 * @param cell the sheet and cell, in a spreadsheet
 */
public record Location(String file, int line, @Nullable String cell) {
    public Location(String file, int line) {
        this(file, line, null);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (cell == null ? "" : " (" + cell + ")");
    }
}
