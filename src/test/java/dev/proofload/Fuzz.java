package dev.proofload;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Generators of nearly right input, which gets further into a parser than noise does. */
public final class Fuzz {
    public static final String SEED = "7";

    private Fuzz() {}

    /** Pieces of a language in any order. */
    public static Arbitrary<String> soup(List<String> pieces, int most) {
        return Arbitraries.of(pieces).list().ofMaxSize(most).map(list -> String.join("", list));
    }

    /** With up to three places cut, or filled with a piece, a run of one piece, or any characters. */
    public static Arbitrary<String> mutated(Arbitrary<String> originals, List<String> pieces, int longestRun) {
        Arbitrary<String> run = Combinators.combine(
                        Arbitraries.of(pieces), Arbitraries.integers().between(2, longestRun))
                .as(String::repeat);
        Arbitrary<String> filling = Arbitraries.oneOf(
                soup(pieces, 1), soup(pieces, 3), run, Arbitraries.strings().ofMaxLength(2));
        Arbitrary<Edit> edit = Combinators.combine(
                        Arbitraries.randomValue(random -> random.nextDouble()),
                        Arbitraries.of(0, 0, 1, 2, 5, 30),
                        filling)
                .as(Edit::new);
        return Combinators.combine(originals, edit.list().ofMaxSize(3)).as((original, edits) -> {
            String text = original;
            for (Edit each : edits) {
                text = each.apply(text);
            }
            return text;
        });
    }

    private record Edit(double place, int cut, String filling) {
        String apply(String text) {
            int at = (int) (place * text.length());
            return text.substring(0, at) + filling + text.substring(Math.min(text.length(), at + cut));
        }
    }
}
