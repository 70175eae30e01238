package dev.proofload.cases;

import dev.proofload.check.Installation;
import dev.proofload.reference.Page;
import dev.proofload.text.Problem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The document that shows, case by case, how the program's figures compare with those of its sources. */
public final class VerificationReport {
    private VerificationReport() {}

    /** The gaps name the rules that lack a case. */
    public static Page of(List<CaseResult> results, Map<String, String> gaps, String ruleSetDigest) {
        Map<Boolean, List<CaseResult>> byBasis = results.stream()
                .collect(Collectors.partitioningBy(result -> result.basis().equals("published")));
        List<CaseResult> published = byBasis.getOrDefault(true, List.of());
        List<CaseResult> derived = byBasis.getOrDefault(false, List.of());
        List<String> failed = results.stream()
                .filter(result -> !result.passed())
                .map(CaseResult::name)
                .toList();
        Page page = new Page("Verification report")
                .paragraph("Proofload " + Installation.VERSION + ", rules `" + ruleSetDigest + "`.")
                .paragraph(
                        failed.isEmpty()
                                ? "Every case agrees with its source, within the tolerance stated."
                                : "FAILED: these cases do not agree with their sources.")
                .list(failed)
                .table(
                        List.of("basis", "cases", "failed", "figures compared", "outcomes compared"),
                        List.of(tally("published", published), tally("derived", derived)))
                .paragraph(
                        "A published case has figures that its source prints. A derived one was worked out from the source's formulas, so it "
                                + "shows that the program follows them, not that they are right.");
        if (!gaps.isEmpty()) {
            page.heading(2, "Rules that lack a case")
                    .table(
                            List.of("rule", "what is lacking"),
                            gaps.entrySet().stream()
                                    .map(gap -> List.of(gap.getKey(), gap.getValue()))
                                    .toList());
        }
        section(page, "Published cases", published);
        section(page, "Derived cases", derived);
        return page;
    }

    private static List<String> tally(String basis, List<CaseResult> results) {
        List<CaseResult.Comparison> all = results.stream()
                .flatMap(result -> result.comparisons().stream())
                .toList();
        long figures = all.stream()
                .filter(comparison -> !comparison.difference().isEmpty())
                .count();
        return Stream.of(
                        basis,
                        results.size(),
                        results.stream().filter(result -> !result.passed()).count(),
                        figures,
                        all.size() - figures)
                .map(String::valueOf)
                .toList();
    }

    private static void section(Page page, String heading, List<CaseResult> results) {
        page.heading(2, heading);
        for (CaseResult result : results) {
            Path file = Path.of(result.location().file()).getFileName();
            page.heading(3, result.name() + (result.passed() ? "" : ": FAILED"))
                    .paragraph("Source: " + (result.source().isEmpty() ? "not stated" : result.source()) + " (" + file
                            + ", line " + result.location().line() + ")")
                    .list(result.errors().stream().map(Problem::toString).toList())
                    .table(
                            List.of("element", "item", "expected", "computed", "difference", "tolerance", "agrees"),
                            result.comparisons().stream()
                                    .map(each -> List.of(
                                            each.subject(),
                                            each.item(),
                                            each.expected(),
                                            each.computed(),
                                            each.difference(),
                                            each.tolerance(),
                                            each.holds() ? "yes" : "NO"))
                                    .toList());
        }
    }
}
