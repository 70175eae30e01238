package dev.proofload.rules.source;

import java.util.List;
import java.util.Map;

/**
 * A rule that has passed the allow-list. This is all of it that goes further, and none of it becomes Java.
 *
 * @param path its file, below the rule set's folder
 * @param name its id, perhaps followed by a variant's label in brackets
 * @param source the rule as written or, for a row of a decision table, as Drools expands it
 */
public record RuleText(
        String path,
        int line,
        String name,
        Map<String, String> annotations,
        List<Match> patterns,
        List<Call> calls,
        String source) {

    /** How a pattern takes part in a rule. */
    public enum Mode {
        EACH,
        NOT,
        EXISTS,
        ACCUMULATE
    }

    /** A piece of text and its line. */
    public record Snippet(String text, int line) {}

    /**
     * A pattern.
     *
     * @param binding the fact's name in the rule, or empty
     * @param totals of an accumulate: the function, with the name that it binds and its formula as arguments
     */
    public record Match(
            Mode mode, String binding, String type, int line, List<Snippet> constraints, List<Call> totals) {}

    /** A call on the checking API, whose arguments are all texts. */
    public record Call(String method, List<String> arguments, int line) {}

    public String id() {
        int space = name.indexOf(' ');
        return space < 0 ? name : name.substring(0, space);
    }

    /** The folder that it stands in. */
    public String pack() {
        return path.split("/", -1)[1];
    }
}
