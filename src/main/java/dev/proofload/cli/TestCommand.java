package dev.proofload.cli;

import dev.proofload.cases.CaseResult;
import dev.proofload.cases.CaseRunner;
import dev.proofload.cases.Coverage;
import dev.proofload.cases.VerificationReport;
import dev.proofload.check.Checker;
import dev.proofload.check.Installation;
import dev.proofload.reference.Page;
import dev.proofload.report.Terminal;
import dev.proofload.rules.RuleInfo;
import dev.proofload.rules.source.Pack;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code proofload test}. */
@Command(
        name = "test",
        description = "Run test cases, and say which rules lack them. Exits with 0 if all pass, else 1.")
final class TestCommand implements Callable<Integer> {
    private static final String CASES = "test-cases";

    @Parameters(
            paramLabel = "FILE|DIR",
            description = "Default: the built-in cases, and test-cases/ of each --rules folder.")
    List<Path> places = new ArrayList<>();

    @Option(names = "--strict", description = "Also fail if a rule lacks a case on either side of its limit.")
    boolean strict;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a verification report: HTML if the name ends in .html, else Markdown.")
    @Nullable
    Path report;

    @Mixin
    RuleOptions rules = new RuleOptions();

    private final Console console;

    TestCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        String reportName = String.valueOf(report).toLowerCase(Locale.ROOT);
        if (reportName.matches(".*\\.(pdf|xlsx|docx|csv|json|ya?ml)")) {
            throw ProblemException.usage("the verification report is HTML or Markdown; end its name in .html or .md");
        }
        Checker checker = rules.load();
        List<CaseResult> results = new CaseRunner(checker).runAll(places.isEmpty() ? usualPlaces() : places);
        List<CaseResult> failed =
                results.stream().filter(result -> !result.passed()).toList();
        for (CaseResult result : failed) {
            console.print(console.terminal().status("FAIL", 0) + "  " + Terminal.safe(result.name()));
            result.faults().forEach(fault -> console.print("  " + Terminal.safe(fault)));
        }
        Map<String, String> gaps = Coverage.gaps(rulesInQuestion(checker, results), results);
        if (!gaps.isEmpty()) {
            console.print("Rules that lack a case:");
            console.printColumns(
                    "  ",
                    gaps.entrySet().stream()
                            .map(gap -> List.of(gap.getKey(), gap.getValue()))
                            .toList());
        } else if (places.isEmpty()) {
            console.print("Every rule has cases on both sides of its limit.");
        }
        if (report != null) {
            Page page = VerificationReport.of(results, gaps, checker.digest());
            WholeFile.write(report, reportName.matches(".*\\.html?") ? page.html() : page.markdown());
        }
        console.print((results.size() - failed.size()) + " passed, " + failed.size() + " failed");
        return failed.isEmpty() && (gaps.isEmpty() || !strict) ? 0 : 1;
    }

    private List<Path> usualPlaces() {
        return Stream.concat(
                        Stream.of(Installation.home().resolve(CASES)),
                        rules.folders.stream()
                                .map(folder -> folder.resolve(CASES))
                                .filter(Files::isDirectory))
                .toList();
    }

    /** Chosen cases answer for the packs that they name and those under --rules, not for the whole rule set. */
    private List<RuleInfo> rulesInQuestion(Checker checker, List<CaseResult> results) {
        Set<String> packs = results.stream()
                .flatMap(result -> result.comparisons().stream())
                .map(comparison -> comparison.item().split("/", -1)[0])
                .filter(pack -> !pack.equals(Pack.METHOD))
                .collect(Collectors.toSet());
        Predicate<String> added = pack -> rules.folders.stream()
                .anyMatch(folder -> Files.isDirectory(folder.resolve("rules").resolve(pack)));
        return checker.rules().catalogue().values().stream()
                .filter(rule -> places.isEmpty()
                        || (rules.folders.isEmpty()
                                ? packs.contains(rule.citation().pack())
                                : added.test(rule.citation().pack())))
                .toList();
    }
}
