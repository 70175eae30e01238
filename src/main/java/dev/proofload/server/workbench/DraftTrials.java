package dev.proofload.server.workbench;

import dev.proofload.check.Checker;
import dev.proofload.impact.Comparison;
import dev.proofload.result.DesignResult;
import dev.proofload.server.approvals.StoredWaivers;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.submissions.Designs;
import dev.proofload.server.submissions.StoredDesign;
import dev.proofload.text.Document;
import dev.proofload.text.ProblemException;
import dev.proofload.units.UnitSystem;
import dev.proofload.waivers.Waivers;
import jakarta.inject.Singleton;
import java.util.List;

/** Judges one design under a version and under a draft, as the gate would: with required packs and waivers. */
@Singleton
public class DraftTrials {
    private final RuleSets ruleSets;
    private final Versions versions;
    private final DraftRules draftRules;
    private final Designs designs;
    private final StoredWaivers waivers;

    /** The two rule sets, compiled. */
    public record Judges(Checker before, Checker after) {}

    /** The result under the draft, and how it differs. */
    public record Outcome(DesignResult result, Comparison comparison) {}

    DraftTrials(RuleSets ruleSets, Versions versions, DraftRules draftRules, Designs designs, StoredWaivers waivers) {
        this.ruleSets = ruleSets;
        this.versions = versions;
        this.draftRules = draftRules;
        this.designs = designs;
        this.waivers = waivers;
    }

    /** Throws {@link ProblemException} if the draft does not compile, or lacks a pack that the operator requires. */
    public Judges judges(long version, String draftFiles) {
        Checker after = draftRules.checker(draftFiles);
        after.requiring(ruleSets.required(List.of()));
        return new Judges(ruleSets.checker(versions.get(version).ruleSet()), after);
    }

    public Outcome of(Judges judges, StoredDesign design) {
        return of(judges, designs.input(design), design.required(), StoredWaivers.today(waivers.of(design)));
    }

    public Outcome of(Judges judges, Document document) {
        return of(judges, document, List.of(), StoredWaivers.today(List.of()));
    }

    private Outcome of(Judges judges, Document document, List<String> required, Waivers granted) {
        DesignResult before =
                granted.apply(judge(judges.before, document, required)).result();
        DesignResult after =
                granted.apply(judge(judges.after, document, required)).result();
        return new Outcome(after, Comparison.of(before, after, UnitSystem.SI));
    }

    /** A design whose submitter required a pack that is gone could not be submitted like that again. */
    private DesignResult judge(Checker checker, Document document, List<String> required) {
        try {
            return checker.requiring(ruleSets.required(required)).check(document);
        } catch (ProblemException packGone) {
            return checker.check(new Document(document.name(), document.root(), packGone.problems()));
        }
    }
}
