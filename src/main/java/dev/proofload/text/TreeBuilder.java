package dev.proofload.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Assembles {@link Node}s from a parser's events, and refuses repeated keys and runaway nesting. */
final class TreeBuilder {
    private static final int DEEPEST = 50;

    private final List<Problem> problems = new ArrayList<>();

    void put(Map<String, Node> entries, String key, Node value) {
        Node first = entries.putIfAbsent(key, value);
        if (first != null) {
            problems.add(new Problem(
                    "repeated-key",
                    Spelling.quote(key) + " is already given on line "
                            + first.location().line() + "; keep one of the two",
                    key,
                    value.location()));
        }
    }

    static void checkDepth(int depth, Location location) {
        if (depth > DEEPEST) {
            throw new ProblemException(
                    Problem.at(location, "too-large", "values are nested more than " + DEEPEST + " deep"));
        }
    }

    Document document(String name, Node root) {
        return new Document(name, root, List.copyOf(problems));
    }
}
