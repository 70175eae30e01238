package dev.proofload.text;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a user's file.
 *
 * @param code a stable kebab-case name for the sort of fault
 * @param message the cause and the remedy
 * @param path the field, such as {@code elements.1.thickness}; empty for the whole file
 */
public record Problem(
        String code, String message, String path, @Nullable Location location) {
    public static Problem at(Location location, String code, String message) {
        return new Problem(code, message, "", location);
    }

    @Override
    public String toString() {
        return (location == null ? "" : location + ": ") + (path.isEmpty() ? "" : path + ": ") + message;
    }
}
