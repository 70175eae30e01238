package dev.proofload.formula;

import dev.proofload.text.BadValue;
import dev.proofload.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a formula into numbers with their units, names, quoted texts and signs. */
final class Tokens {
    private static final String DECIMAL = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

    /** One name with an optional power, or anything in square brackets. */
    private static final String UNIT = "\\s*(?:%|\\[[^\\]]*\\]|[A-Za-z]+(?:\\^\\d(?![\\d.]))?(?![\\w.(]))";

    private static final Pattern TOKEN = Pattern.compile("\\s*(?:"
            + "(?<number>(?:\\d+ )?\\d+/\\d+" + UNIT + "|" + DECIMAL + "(?:" + UNIT + ")?)"
            + "|(?<name>[A-Za-z_$][\\w$]*+(?:\\.[A-Za-z_]\\w*+)*+)"
            + "|'(?<single>[^']*+)'|\"(?<double>[^\"]*+)\""
            + "|(?<sign>\\|\\||&&|[=!<>]=|[-+*/^<>!(),]))");

    /** The sorts of token. */
    enum Sort {
        NUMBER,
        NAME,
        TEXT,
        SIGN,
        END
    }

    /** A token; a text is without its quotes. */
    record Token(Sort sort, String text) {
        String describe() {
            return sort == Sort.END ? "the end" : Spelling.quote(text);
        }
    }

    private final List<Token> tokens = new ArrayList<>();
    private int next;

    Tokens(String formula) {
        String text = formula.strip();
        Matcher matcher = TOKEN.matcher(text);
        for (int at = 0; at < text.length(); at = matcher.end()) {
            if (!matcher.region(at, text.length()).lookingAt()) {
                String rest = text.substring(at).strip();
                throw new BadValue("cannot read " + Spelling.quote(rest)
                        + (rest.startsWith("=")
                                ? "; compare with `==`"
                                : "; a formula holds numbers, names, operators and functions"));
            }
            tokens.add(token(matcher));
        }
        tokens.add(new Token(Sort.END, ""));
    }

    private static Token token(Matcher found) {
        if (found.group("number") != null) {
            return new Token(Sort.NUMBER, found.group("number").replaceAll("\\s*\\[(.*)]", " $1"));
        } else if (found.group("name") != null) {
            return new Token(Sort.NAME, found.group("name"));
        } else if (found.group("sign") != null) {
            return new Token(Sort.SIGN, found.group("sign"));
        }
        return new Token(Sort.TEXT, found.group(found.group("single") == null ? "double" : "single"));
    }

    int position() {
        return next;
    }

    Token peek() {
        return tokens.get(next);
    }

    Token take() {
        Token token = peek();
        next += token.sort == Sort.END ? 0 : 1;
        return token;
    }

    /** Takes this sign or word if it comes next. */
    boolean skip(String text) {
        boolean there = peek().sort != Sort.TEXT && peek().text.equals(text);
        next += there ? 1 : 0;
        return there;
    }

    void expect(String text) {
        if (!skip(text)) {
            throw new BadValue("expected `" + text + "` but found " + peek().describe());
        }
    }
}
