package dev.proofload.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One top-level item of a file: a design, a test case or a manifest.
 *
 * @param name what to call it if it does not name itself
 * @param root absent if the syntax is broken
 * @param problems what the reader found wrong
 */
public record Document(String name, @Nullable Node root, List<Problem> problems) {
    public static Document broken(String name, Problem problem) {
        return new Document(name, null, List.of(problem));
    }
}
