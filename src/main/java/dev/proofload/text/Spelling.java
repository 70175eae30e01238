package dev.proofload.text;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Helps with a name that is not known. */
public final class Spelling {
    private static final int MOST_LISTED = 30;
    private static final int LONGEST_QUOTED = 80;

    /** A design's own names have no other bound, and each of its errors may ask. */
    private static final int MOST_COMPARED = 2000;

    private Spelling() {}

    /** The end of a message: the nearest known name, or else the known names. */
    public static String remedy(String typed, Collection<String> known) {
        String nearest = nearest(typed, known);
        if (nearest != null) {
            return "did you mean `" + nearest + "`?";
        }
        if (known.isEmpty()) {
            return "there are none";
        }
        String listed = known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        return "use one of " + listed + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    public static @Nullable String nearest(String typed, Collection<String> known) {
        String key = fold(typed);
        if (key.length() > Limits.NAME_CHARACTERS) {
            return null;
        }
        int allowed = Math.max(1, Math.min(key.length(), LONGEST_QUOTED) / 3);
        var distance = new LevenshteinDistance(allowed);
        String best = null;
        int least = Integer.MAX_VALUE;
        for (String name : known.stream().limit(MOST_COMPARED).toList()) {
            int edits = distance.apply(key, fold(name));
            if (edits < 0 && key.length() >= 5 && fold(name).contains(key)) {
                edits = allowed + name.length();
            }
            if (edits >= 0 && edits < least) {
                least = edits;
                best = name;
            }
        }
        return best;
    }

    /** A name without its case, spaces, hyphens and underscores. */
    public static String fold(String name) {
        var folded = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '-' && c != '_' && !Character.isSpaceChar(c)) {
                folded.append(Character.toLowerCase(c));
            }
        }
        return folded.toString();
    }

    /** A user's text in backticks, shortened to suit a message. */
    public static String quote(String typed) {
        return "`" + (typed.length() > LONGEST_QUOTED ? typed.substring(0, LONGEST_QUOTED) + "..." : typed) + "`";
    }

    /** Names in backticks, joined as in a sentence. */
    public static String series(Collection<String> names, String conjunction) {
        List<String> quoted = names.stream().map(Spelling::quote).toList();
        int last = quoted.size() - 1;
        return last < 1
                ? String.join("", quoted)
                : String.join(", ", quoted.subList(0, last)) + " " + conjunction + " " + quoted.get(last);
    }
}
