package dev.proofload.server.web.check;

import dev.proofload.check.Checker;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Summary;
import dev.proofload.result.Verdict;
import dev.proofload.server.api.Upload;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.web.results.ResultView;
import dev.proofload.units.UnitSystem;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Checks a file for someone who is still working on it. Nothing is stored, so no approval becomes void. */
@Singleton
class Trials {
    private static final int MOST_DESIGNS = 20;
    private static final int MOST_ELEMENTS = 200;

    private final RuleSets ruleSets;

    /**
     * The outcome, as part of a page.
     *
     * @param results the worst designs, as many as a page can hold
     * @param file the design file that a form stands for; empty if there was no form
     */
    @CheckedTemplate(basePath = "web", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    record Trial(Verdict verdict, long designs, List<ResultView> results, String file) implements TemplateInstance {}

    Trials(RuleSets ruleSets) {
        this.ruleSets = ruleSets;
    }

    Trial check(Upload upload, UnitSystem units, String file) {
        Checker checker = ruleSets.activeChecker(List.of());
        var summary = new Summary();
        var worst = new ArrayList<DesignResult>();
        upload.read(document -> {
            DesignResult design = checker.check(document);
            summary.add(design);
            worst.add(design);
            worst.sort(Comparator.comparing(DesignResult::verdict).reversed());
            while (worst.size() > MOST_DESIGNS || (worst.size() > 1 && elements(worst) > MOST_ELEMENTS)) {
                worst.remove(worst.size() - 1);
            }
        });
        return new Trial(
                summary.verdict(),
                summary.designs(),
                worst.stream()
                        .map(design -> new ResultView(design, checker.rules(), units))
                        .toList(),
                file);
    }

    private static int elements(List<DesignResult> designs) {
        return designs.stream().mapToInt(design -> design.elements().size()).sum();
    }
}
