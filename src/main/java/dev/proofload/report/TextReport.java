package dev.proofload.report;

import dev.proofload.check.Installation;
import dev.proofload.result.Citation;
import dev.proofload.result.Derivation;
import dev.proofload.result.DesignResult;
import dev.proofload.result.ElementResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Margin;
import dev.proofload.result.Status;
import dev.proofload.result.Step;
import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import dev.proofload.result.Waiver;
import dev.proofload.rules.source.Pack;
import dev.proofload.text.Problem;
import dev.proofload.units.Datum;
import dev.proofload.units.Digits;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** For a person at a terminal. Within a design, and within an element, what fails comes first. */
final class TextReport implements Report {
    private static final int STATUS_WIDTH = "INCOMPLETE".length();
    private static final int MOST_NAMED = 10;
    private static final String DETAIL = " ".repeat(4 + STATUS_WIDTH + 2);

    private final Writer out;
    private final ReportOptions options;
    private final Terminal terminal;
    private final List<String> notPassed = new ArrayList<>();

    TextReport(OutputStream out, ReportOptions options) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        this.options = options;
        this.terminal = new Terminal(options.colour());
    }

    @Override
    public void add(DesignResult design) throws IOException {
        String name = design.design() + (design.revision() == null ? "" : " rev " + design.revision());
        String verdict = terminal.status(design.verdict().name(), 0);
        line(terminal.bold(name + (design.title() == null ? "" : ": " + design.title())) + "  " + verdict);
        if (design.verdict() != Verdict.PASS && notPassed.size() < MOST_NAMED) {
            notPassed.add(terminal.status(design.verdict().name(), STATUS_WIDTH) + "  " + Terminal.safe(name));
        }
        for (Problem problem : design.errors()) {
            line("  " + Terminal.safe(problem.toString()));
        }
        if (design.errors().isEmpty()) {
            line(terminal.faint("Standards: " + standardsUsed(design)));
        }
        boolean ownFirst = Verdict.of(design.findings()) != Verdict.PASS;
        ownFindings(ownFirst ? design.findings() : List.of());
        for (ElementResult element : design.elements().stream()
                .sorted(Comparator.comparing(ElementResult::verdict).reversed())
                .toList()) {
            element(element);
        }
        ownFindings(ownFirst ? List.of() : design.findings());
        line("");
    }

    private static String standardsUsed(DesignResult design) {
        Set<String> packs =
                design.allFindings().map(finding -> finding.citation().pack()).collect(Collectors.toSet());
        List<String> used = design.standards().stream()
                .filter(pack -> packs.contains(pack.split("@", -1)[0]))
                .toList();
        return used.isEmpty() ? "none applied" : String.join(", ", used);
    }

    private void ownFindings(List<Finding> findings) throws IOException {
        if (!findings.isEmpty()) {
            line("");
            line("  " + terminal.bold("Across elements"));
            findings(findings);
        }
    }

    private void element(ElementResult element) throws IOException {
        Finding governing = element.governing();
        Double utilization = governing.utilization();
        line("");
        line("  " + terminal.bold(element.label()) + " (" + element.kind() + ")  "
                + terminal.status(element.verdict().name(), 0) + ", governed by " + governing.rule()
                + (utilization == null ? "" : " at " + Digits.utilization(utilization)));
        findings(element.findings());
        if (options.explain()) {
            for (Derivation derivation : element.background().derivations()) {
                String part = derivation.part().isEmpty() ? "" : derivation.part() + ": ";
                line("    " + terminal.faint(Terminal.pad("Derived", STATUS_WIDTH)) + "  "
                        + Terminal.safe(part + cite(derivation.citation())));
                working(derivation.working().get());
            }
            data("Values", element.values());
            data("Defaults used", element.defaults());
        }
    }

    private void findings(List<Finding> findings) throws IOException {
        Comparator<Finding> worstFirst = Comparator.comparing(Finding::status)
                .thenComparingDouble(Finding::severity)
                .reversed();
        for (Finding finding : findings.stream().sorted(worstFirst).toList()) {
            Double utilization = finding.utilization();
            Margin margin = finding.margin();
            boolean quiet = finding.status() == Status.PASS && finding.subject() == null && !options.explain();
            String figures = quiet && margin != null
                    ? terminal.faint(": " + margin.demand().format(options.units()) + " <= "
                            + margin.capacity().format(options.units()))
                    : "";
            line("    " + terminal.status(finding.status().name(), STATUS_WIDTH) + "  "
                    + Terminal.pad(utilization == null ? "" : Digits.utilization(utilization), 5) + "  "
                    + Terminal.safe(cite(finding.citation())) + figures);
            if (!quiet) {
                details(finding);
            }
        }
    }

    private static String cite(Citation citation) {
        return citation.title() + " ["
                + (citation.pack().equals(Pack.METHOD) ? citation.rule() : citation.rule() + ", " + citation.clause())
                + "]";
    }

    private void details(Finding finding) throws IOException {
        Finding.Subject subject = finding.subject();
        if (subject != null && !subject.elements().isEmpty()) {
            List<String> ids = subject.elements();
            detail("Elements: " + String.join(", ", ids.subList(0, Math.min(ids.size(), MOST_NAMED)))
                    + (ids.size() > MOST_NAMED ? ", ..." : "")
                    + (subject.loadCase() == null ? "" : " [" + subject.loadCase() + "]"));
        }
        detail(finding.message().in(options.units()));
        Waiver waiver = finding.waiver();
        if (waiver != null) {
            line(DETAIL + "       " + terminal.status("WAIVED", 0)
                    + Terminal.safe(" by " + waiver.who() + (waiver.until() == null ? "" : " until " + waiver.until())
                            + ": " + waiver.why()));
        }
        if (options.explain()) {
            working(finding.working().get());
        }
    }

    private void working(List<Step> steps) throws IOException {
        for (Step step : steps) {
            List<String> chain = step.chain(options.units());
            switch (step.role()) {
                case GIVEN -> detail("  " + String.join(" = ", chain));
                case CONDITION -> detail("  when " + String.join(":  ", chain));
                case REQUIREMENT -> detail("  check " + String.join(":  ", chain));
                case CALCULATION -> {
                    for (int i = 1; i < chain.size(); i++) {
                        detail("  "
                                + (i == 1
                                        ? chain.get(0)
                                        : " ".repeat(chain.get(0).length())) + " = " + chain.get(i));
                    }
                }
            }
        }
    }

    private void data(String heading, Map<String, Datum> data) throws IOException {
        if (!data.isEmpty()) {
            line("    " + terminal.faint(heading));
            List<List<String>> rows = data.entrySet().stream()
                    .map(entry -> List.of(entry.getKey(), entry.getValue().format(options.units())))
                    .toList();
            for (String row : Terminal.columns(rows)) {
                line(DETAIL + row);
            }
        }
    }

    @Override
    public void finish(Summary summary) throws IOException {
        if (summary.designs() > 1) {
            for (String design : notPassed) {
                line(design);
            }
            long more = summary.designs() - summary.designs(Verdict.PASS) - notPassed.size();
            out.write(more > 0 ? "... and " + more + " more\n" : "");
        }
        String verdicts = Stream.of(Verdict.values())
                .filter(verdict -> summary.designs(verdict) > 0)
                .map(verdict -> summary.designs(verdict) + " " + verdict.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", ", " (", ")"));
        String findings = Stream.of(Status.values())
                .map(status -> summary.findings(status) + " " + status.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(", "));
        line(terminal.status(summary.verdict().name(), 0) + ": " + summary.designs()
                + (summary.designs() == 1 ? " design" : " designs" + verdicts) + ". Findings: " + findings
                + (summary.waived() > 0 ? ", " + summary.waived() + " waived" : "") + ".");
        line(terminal.faint("Proofload " + Installation.VERSION + ", rules "
                + options.ruleSetDigest().substring(0, "sha256:".length() + 12)));
        out.flush();
    }

    private void detail(String text) throws IOException {
        line(DETAIL + "       " + Terminal.safe(text));
    }

    private void line(String text) throws IOException {
        out.write(text);
        out.write('\n');
    }
}
