package dev.proofload.server.checks;

import dev.proofload.check.Checker;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Verdict;
import dev.proofload.server.api.ReportChoice;
import dev.proofload.server.api.Upload;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.text.Limits;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Checks a file under the active rules while the caller waits. */
@Singleton
public class Checks {
    private final RuleSets ruleSets;
    private final MeterRegistry meters;

    Checks(RuleSets ruleSets, MeterRegistry meters) {
        this.ruleSets = ruleSets;
        this.meters = meters;
    }

    /** The whole report, for the caller to close. Throws {@link ProblemException} if no design could be read. */
    public InputStream report(Upload upload, List<String> alsoRequired, ReportChoice choice) {
        return report(ruleSets.activeChecker(alsoRequired), upload, choice);
    }

    /** The same under other rules, such as a draft's. */
    public InputStream report(Checker checker, Upload upload, ReportChoice choice) {
        return choice.report(checker, report -> {
            var errors = new ArrayList<Problem>();
            var verdicts = EnumSet.noneOf(Verdict.class);
            upload.read(document -> {
                DesignResult design = checker.check(document);
                verdicts.add(design.verdict());
                meters.counter(
                                "proofload.designs.checked",
                                "verdict",
                                design.verdict().name())
                        .increment();
                design.errors().stream().limit(Limits.ERRORS - errors.size()).forEach(errors::add);
                report.accept(design);
            });
            if (verdicts.equals(Set.of(Verdict.INVALID))) {
                ProblemException.throwIfAny(errors);
            }
        });
    }
}
