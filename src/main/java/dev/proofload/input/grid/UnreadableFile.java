package dev.proofload.input.grid;

import dev.proofload.text.Limits;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;

/** A fault that stops the reading of a whole file. Its own type keeps it apart from faults of whoever takes the rows. */
public final class UnreadableFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public UnreadableFile(Problem problem) {
        super(problem.toString(), null, false, false);
        this.problem = problem;
    }

    static UnreadableFile tooLarge(String file, String what, long limit, String things) {
        return new UnreadableFile(Problem.at(
                new Location(file, 0),
                "too-large",
                what + " more than " + Limits.figure(limit) + " " + things + "; split it, or save its sheets as CSV"));
    }

    public Problem problem() {
        return problem;
    }
}
