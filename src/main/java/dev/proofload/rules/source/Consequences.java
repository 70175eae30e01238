package dev.proofload.rules.source;

import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a rule's {@code then} part, which may hold nothing but {@code check.method("text", ...);} and comments. */
final class Consequences {
    private static final String GAP = "(?:\\s++|//[^\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/)*+";
    private static final Pattern SKIPPED = Pattern.compile(GAP);
    private static final Pattern OPENING = Pattern.compile("check\\s*\\.\\s*(\\w+)\\s*\\(");
    private static final Pattern TEXT = Pattern.compile("\"(?:[^\"\\\\\\n]++|\\\\[\"'\\\\])*+\"");
    private static final Pattern SEPARATOR = Pattern.compile("[+,]|\\)\\s*;");

    private final String text;
    private int at;

    private Consequences(String text) {
        this.text = text;
    }

    /** @param lineOf turns a count of lines into this text into a line of the file */
    static List<RuleText.Call> read(
            String text, java.util.function.IntUnaryOperator lineOf, BiConsumer<Integer, String> refusal) {
        var reader = new Consequences(text);
        var calls = new ArrayList<RuleText.Call>();
        for (reader.skip(); reader.at < text.length(); reader.skip()) {
            int start = reader.at;
            int line = lineOf.applyAsInt(newlines(text, start));
            RuleText.Call call = reader.call(line);
            if (call == null) {
                String statement = text.substring(start).lines().findFirst().orElse("");
                refusal.accept(
                        line,
                        Spelling.quote(statement.strip())
                                + " is not allowed; `then` holds only calls with quoted texts, such as check.require(\"t_req <= t\");");
                break;
            }
            calls.add(call);
        }
        return calls;
    }

    /** A long text may be written in pieces joined by {@code +}. */
    private RuleText.@Nullable Call call(int line) {
        MatchResult opening = take(OPENING);
        var arguments = new ArrayList<String>();
        var argument = new StringBuilder();
        while (opening != null) {
            MatchResult piece = take(TEXT);
            MatchResult separator = take(SEPARATOR);
            if (piece == null || separator == null) {
                break;
            }
            argument.append(unquote(piece.group()));
            if (!separator.group().equals("+")) {
                arguments.add(argument.toString());
                argument.setLength(0);
            }
            if (separator.group().startsWith(")")) {
                return new RuleText.Call(opening.group(1), arguments, line);
            }
        }
        return null;
    }

    private void skip() {
        Matcher gap = SKIPPED.matcher(text).region(at, text.length());
        at = gap.lookingAt() ? gap.end() : at;
    }

    private @Nullable MatchResult take(Pattern pattern) {
        skip();
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher.toMatchResult();
    }

    static String unquote(String written) {
        boolean quoted = written.length() >= 2 && written.startsWith("\"") && written.endsWith("\"");
        return quoted ? written.substring(1, written.length() - 1).replaceAll("\\\\(.)", "$1") : written;
    }

    static int newlines(String text, int end) {
        return (int) text.chars().limit(end).filter(c -> c == '\n').count();
    }
}
