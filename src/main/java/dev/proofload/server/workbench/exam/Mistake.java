package dev.proofload.server.workbench.exam;

import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Problem} in the flat form of the API's errors.
 *
 * @param line counted from 1; 0 where unknown
 */
public record Mistake(
        String code, String message, String path, @Nullable String file, int line) {
    public static List<Mistake> of(List<Problem> problems, int most) {
        return problems.stream().limit(most).map(Mistake::of).toList();
    }

    private static Mistake of(Problem problem) {
        Location at = problem.location();
        return new Mistake(
                problem.code(),
                problem.message(),
                problem.path(),
                at == null ? null : at.file(),
                at == null ? 0 : at.line());
    }

    public Problem problem() {
        return new Problem(code, message, path, file == null ? null : new Location(file, line));
    }

    /** The message, after the field if there is one. */
    public String text() {
        return path.isEmpty() ? message : path + ": " + message;
    }
}
