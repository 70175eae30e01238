package dev.proofload.text;

/** Counts what one design holds as it is read, and refuses it before it fills the heap. */
public final class Allowance {
    /** A node with its text, its location and its entry in a block. */
    private static final int BYTES_A_VALUE = 150;

    private final String subject;
    private final long mostBytes;
    private long values;
    private long characters;

    /** The subject opens the message, as in "the design". */
    public Allowance(String subject) {
        this(subject, Limits.HEAP);
    }

    /** Half of the heap is left for checking the design. */
    Allowance(String subject, long heap) {
        this.subject = subject;
        mostBytes = heap / 2;
    }

    /** Throws {@link ProblemException} once the design is too large. */
    public void add(long moreValues, long moreCharacters, Location location) {
        if (!admits(moreValues, moreCharacters)) {
            throw refusal(location);
        }
    }

    /** As {@link #add}, for a caller whose locations take work to make. */
    public boolean admits(long moreValues, long moreCharacters) {
        values += moreValues;
        characters += moreCharacters;
        return values <= Limits.DESIGN_VALUES
                && characters <= Limits.DESIGN_CHARACTERS
                && values * BYTES_A_VALUE + characters <= mostBytes;
    }

    public ProblemException refusal(Location location) {
        return Limits.exceeded(location, excess());
    }

    private String excess() {
        if (values > Limits.DESIGN_VALUES) {
            return subject + " has more than " + Limits.figure(Limits.DESIGN_VALUES) + " values; split it";
        }
        return characters > Limits.DESIGN_CHARACTERS
                ? subject + " has more than " + Limits.figure(Limits.DESIGN_CHARACTERS) + " characters; split it"
                : Limits.beyondHeap(subject);
    }
}
