package dev.proofload.report;

import java.util.HashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Text for a terminal: users' text made harmless, and statuses coloured if that is wanted. */
public record Terminal(boolean colour) {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202a-\\u202e\\u2066-\\u2069]");

    /** Without control characters, by which a name could forge a line or steer the terminal. */
    public static String safe(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    public static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    /** Rows as lines, with each column as wide as its widest cell. */
    public static List<String> columns(List<List<String>> rows) {
        var widths = new HashMap<Integer, Integer>();
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths.merge(i, row.get(i).length(), Math::max)));
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(i -> pad(safe(row.get(i)), widths.getOrDefault(i, 0)))
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }

    /** A status or verdict, padded to a width. */
    public String status(String word, int width) {
        String code =
                switch (word) {
                    case "PASS" -> "32";
                    case "WARN", "WAIVED" -> "33";
                    case "INCOMPLETE" -> "1;35";
                    default -> "1;31";
                };
        return paint(code, word) + " ".repeat(Math.max(0, width - word.length()));
    }

    public String bold(String text) {
        return paint("1", safe(text));
    }

    public String faint(String text) {
        return paint("2", safe(text));
    }

    private String paint(String code, String text) {
        return colour ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }
}
