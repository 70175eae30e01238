package dev.proofload.server.workbench.exam;

import dev.proofload.cases.CaseResult;
import dev.proofload.cases.CaseRunner;
import dev.proofload.cases.Coverage;
import dev.proofload.check.Checker;
import dev.proofload.input.InputFormat;
import dev.proofload.input.Inputs;
import dev.proofload.rules.source.RuleCache;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.server.workbench.files.Merge;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Whether a set of files compiles, and how its test cases come out.
 *
 * @param problems why it does not compile; with any, no case was run
 * @param gaps the rules that lack a case on one side of their limit, and what is lacking
 */
public record Examination(List<Mistake> problems, int passed, List<FailedCase> failed, Map<String, String> gaps) {
    private static final int MOST_FAULTS = 100;

    /** A test case, and each expectation of it that does not hold. */
    public record FailedCase(String name, List<Mistake> faults) {}

    static Examination refused(List<Problem> problems) {
        return new Examination(Mistake.of(problems, MOST_FAULTS), 0, List.of(), Map.of());
    }

    static Examination of(FileSet files) {
        Checker checker;
        try {
            ProblemException.throwIfAny(Merge.conflicts(files));
            checker = Checker.of(files.rules(), RuleCache.usual());
        } catch (ProblemException e) {
            return refused(e.problems());
        }
        List<CaseResult> results = runCases(checker, files);
        List<FailedCase> failed = results.stream()
                .filter(result -> !result.passed())
                .map(Examination::failure)
                .toList();
        return new Examination(
                List.of(),
                results.size() - failed.size(),
                failed,
                Coverage.gaps(checker.rules().catalogue().values(), results));
    }

    /** In this process, so only for files that have been examined. */
    public static List<CaseResult> runCases(Checker checker, FileSet files) {
        var runner = new CaseRunner(checker);
        var results = new ArrayList<CaseResult>();
        files.cases()
                .files()
                .forEach((path, file) -> Inputs.read(
                        new ByteArrayInputStream(file.bytes()),
                        path,
                        path,
                        InputFormat.ofFileName(path),
                        document -> results.add(runner.run(document))));
        return results;
    }

    private static FailedCase failure(CaseResult result) {
        Stream<Problem> unmet = result.comparisons().stream()
                .filter(each -> !each.holds())
                .map(each -> Problem.at(
                        each.location(),
                        "expectation",
                        each.subject() + ", " + each.item() + ": expected " + each.expected() + ", computed "
                                + each.computed()));
        return new FailedCase(
                result.name(),
                Mistake.of(Stream.concat(result.errors().stream(), unmet).toList(), MOST_FAULTS));
    }

    public boolean compiles() {
        return problems.isEmpty();
    }

    public boolean sound() {
        return compiles() && failed.isEmpty();
    }

    /** Mistakes in the rules, then unmet expectations. */
    public List<Mistake> faults() {
        return Stream.concat(problems.stream(), failed.stream().flatMap(each -> each.faults.stream()))
                .toList();
    }
}
