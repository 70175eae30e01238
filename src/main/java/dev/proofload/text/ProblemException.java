package dev.proofload.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.stream.Collectors;

/** Bad input that stops the work in hand. It is shown as its problems, never as a stack trace. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    public ProblemException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public ProblemException(Problem problem) {
        this(List.of(problem));
    }

    public static ProblemException usage(String message) {
        return new ProblemException(new Problem("usage", message, "", null));
    }

    /** Describes a failed read or write in words that need no knowledge of Java. */
    public static ProblemException of(String file, IOException cause) {
        String reason = String.valueOf(cause.getMessage());
        if (cause instanceof NoSuchFileException) {
            reason = "no such file or folder; check the path";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        }
        return new ProblemException(Problem.at(new Location(file, 0), "file", reason));
    }

    public static void throwIfAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new ProblemException(problems);
        }
    }

    public List<Problem> problems() {
        return problems;
    }
}
