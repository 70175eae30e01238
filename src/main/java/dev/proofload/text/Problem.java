package dev.proofload.text;

import java.util.ArrayList;
import java.util.List;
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

    /** No more than one design may report, and then one that says so. */
    public static List<Problem> capped(List<Problem> problems) {
        if (problems.size() <= Limits.ERRORS) {
            return problems;
        }
        var first = new ArrayList<>(problems.subList(0, Limits.ERRORS));
        String message = "there are more than " + Limits.figure(Limits.ERRORS) + " errors; mend these, and check again";
        first.add(new Problem("too-many-errors", message, "", problems.get(Limits.ERRORS).location));
        return List.copyOf(first);
    }

    @Override
    public String toString() {
        return (location == null ? "" : location + ": ") + (path.isEmpty() ? "" : path + ": ") + message;
    }
}
