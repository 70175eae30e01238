package dev.proofload.server.workbench.pages;

import dev.proofload.server.workbench.Draft;
import dev.proofload.server.workbench.Impact;
import dev.proofload.server.workbench.Publication;
import dev.proofload.server.workbench.exam.Examination;
import java.util.List;

/**
 * One of the things that must hold before a draft is published.
 *
 * @param state {@code done}, {@code failed} or {@code open}
 */
public record Step(String state, String title, String detail) {
    private static final String DONE = "done";
    private static final String FAILED = "failed";
    private static final String OPEN = "open";

    static List<Step> of(Publication.Standing standing, boolean onePerson) {
        Draft draft = standing.draft();
        Impact impact = standing.impact();
        Examination examination = impact == null ? null : impact.examination();
        Step compiles = new Step(OPEN, "Rules compile", "not yet tried");
        Step cases = new Step(OPEN, "Cases pass", "not yet run");
        if (examination != null && !examination.compiles()) {
            compiles = new Step(
                    FAILED, compiles.title, Phrases.count(examination.problems().size(), "mistake"));
        } else if (examination != null) {
            int all = examination.passed() + examination.failed().size();
            compiles = new Step(DONE, compiles.title, "no mistakes");
            cases = new Step(examination.sound() ? DONE : FAILED, cases.title, examination.passed() + " of " + all);
        }
        boolean known = impact != null && impact.done();
        String agreement = onePerson ? "not needed here" : "nobody yet";
        return List.of(
                compiles,
                cases,
                new Step(
                        known ? DONE : OPEN,
                        "Impact known",
                        impact != null && known ? Phrases.count(impact.checked(), "design") + " checked" : "not yet"),
                new Step(
                        onePerson || draft.agreedBy() != null ? DONE : OPEN,
                        "Second person agrees",
                        draft.agreedBy() == null ? agreement : draft.agreedBy()),
                new Step(
                        draft.version() == null ? OPEN : DONE,
                        "Published",
                        draft.version() == null ? "not yet" : "as version " + draft.version()));
    }
}
