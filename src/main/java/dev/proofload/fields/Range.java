package dev.proofload.fields;

import dev.proofload.units.Measure;
import dev.proofload.units.Quantities;
import dev.proofload.units.Slack;
import java.util.StringJoiner;

/** An interval of allowed numbers. An end is left open by leaving it out. */
public record Range(String text, double least, boolean withLeast, double most, boolean withMost) {
    public static final String ANY = "(,)";
    public static final String POSITIVE = "(0,)";
    public static final String NOT_NEGATIVE = "[0,)";
    public static final String AT_LEAST_ONE = "[1,)";
    public static final String FRACTION = "(0, 1]";

    static Range parse(String text, Measure measure) {
        String[] ends = ends(text);
        return new Range(
                text,
                ends[0].isEmpty() ? Double.NEGATIVE_INFINITY : bound(ends[0], measure),
                text.startsWith("["),
                ends[1].isEmpty() ? Double.POSITIVE_INFINITY : bound(ends[1], measure),
                text.endsWith("]"));
    }

    private static double bound(String text, Measure measure) {
        return text.equals("0") ? 0 : Quantities.parse(text, measure.dimension());
    }

    private static String[] ends(String text) {
        int comma = text.indexOf(',');
        return new String[] {
            text.substring(1, comma).strip(),
            text.substring(comma + 1, text.length() - 1).strip()
        };
    }

    public boolean holds(double value) {
        return (withLeast ? Slack.atLeast(value, least) : Slack.above(value, least))
                && (withMost ? Slack.atMost(value, most) : Slack.below(value, most));
    }

    /** In words: "above 0 and at most 1". Empty if any number will do. */
    public String describe() {
        String[] ends = ends(text);
        var words = new StringJoiner(" and ");
        if (!ends[0].isEmpty()) {
            words.add((withLeast ? "at least " : "above ") + ends[0]);
        }
        if (!ends[1].isEmpty()) {
            words.add((withMost ? "at most " : "below ") + ends[1]);
        }
        return words.toString();
    }
}
