package dev.proofload.report.html;

import dev.proofload.report.markup.Markup;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets a rule's symbols: {@code sigma_a} is σ with a subscript, and the name of a field stays a word. */
final class Symbols {
    private static final List<String> GREEK_NAMES = List.of(("alpha beta gamma delta epsilon zeta eta theta iota kappa "
                    + "lambda mu nu xi omicron pi rho sigma tau upsilon phi chi psi omega")
            .split(" "));
    private static final String GREEK = "αβγδεζηθικλμνξοπρστυφχψω";
    private static final Pattern NUMBERED = Pattern.compile("([A-Za-z]+)(\\d+)");
    private static final int LONGEST_SYMBOL = 2;

    private Symbols() {}

    static void write(String name, Markup out) {
        String[] parts = name.split("_", 2);
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.matches() && letters(numbered.group(1)).length() == 1) {
            parts = new String[] {numbered.group(1), numbered.group(2)};
        }
        String base = letters(parts[0]);
        out.element(base.length() <= LONGEST_SYMBOL ? "var" : "span.math-word", base);
        if (parts.length > 1) {
            out.element(
                    "sub", Stream.of(parts[1].split("_")).map(Symbols::letters).collect(Collectors.joining(",")));
        }
    }

    private static String letters(String word) {
        if (word.matches("Delta[A-Za-z]")) {
            return "Δ" + word.substring("Delta".length());
        }
        String uncapitalized = word.isEmpty() ? "" : word.substring(0, 1).toLowerCase(Locale.ROOT) + word.substring(1);
        int index = GREEK_NAMES.indexOf(uncapitalized);
        if (index < 0) {
            return word;
        }
        String letter = GREEK.substring(index, index + 1);
        return word.equals(uncapitalized) ? letter : letter.toUpperCase(Locale.ROOT);
    }
}
