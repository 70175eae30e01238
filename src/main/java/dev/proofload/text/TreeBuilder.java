package dev.proofload.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Assembles one document's {@link Node}s from a parser's events, and refuses repeated keys and what is too large. */
final class TreeBuilder {
    private final List<Problem> problems = new ArrayList<>();
    private final Allowance allowance = new Allowance("the design");

    /** To be called as each value starts. */
    void open(int depth, Location location) {
        checkDepth(depth, location);
        allowance.add(1, 0, location);
    }

    static void checkDepth(int depth, Location location) {
        if (depth > Limits.NESTING) {
            throw Limits.exceeded(
                    location, "values are nested more than " + Limits.NESTING + " deep; use fewer levels");
        }
    }

    Node.Scalar scalar(String text, Node.Form form, Location location) {
        if (text.length() > Limits.VALUE_CHARACTERS) {
            throw tooLong(location);
        }
        allowance.add(0, text.length(), location);
        return new Node.Scalar(text, form, location);
    }

    void put(Map<String, Node> entries, String key, Node value) {
        if (key.length() > Limits.NAME_CHARACTERS) {
            throw tooLong(value.location());
        }
        allowance.add(0, key.length(), value.location());
        Node first = entries.putIfAbsent(key, value);
        if (first != null && problems.size() <= Limits.ERRORS) {
            problems.add(new Problem(
                    "repeated-key",
                    Spelling.quote(key) + " is already given on line "
                            + first.location().line() + "; keep one of the two",
                    key,
                    value.location()));
        }
    }

    static ProblemException tooLong(Location location) {
        return Limits.exceeded(
                location,
                "a value has more than " + Limits.figure(Limits.VALUE_CHARACTERS) + " characters, or a name more than "
                        + Limits.figure(Limits.NAME_CHARACTERS) + "; shorten it, or close its quotation mark");
    }

    Allowance allowance() {
        return allowance;
    }

    Document document(String name, Node root) {
        return new Document(name, root, List.copyOf(problems));
    }
}
