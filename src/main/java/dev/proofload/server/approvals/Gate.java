package dev.proofload.server.approvals;

import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.result.Verdict;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.approvals.GateAnswer.Reason;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Database;
import dev.proofload.server.submissions.Rechecks;
import dev.proofload.server.submissions.RevisionName;
import dev.proofload.server.submissions.StoredDesign;
import dev.proofload.server.submissions.Submission;
import dev.proofload.server.submissions.Submissions;
import dev.proofload.units.UnitSystem;
import dev.proofload.waivers.Waivers;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Answers "may this design and revision be released?". Nothing is remembered: each answer is worked out afresh. */
@Singleton
public class Gate {
    private static final int MOST_FINDINGS_NAMED = 20;

    private final Database database;
    private final Revisions revisions;
    private final Decisions decisions;
    private final StoredWaivers waivers;
    private final Submissions submissions;
    private final Rechecks rechecks;
    private final RuleSets ruleSets;

    /** All that the answer rests on, as it was at one moment. */
    record Standing(
            Revision revision,
            @Nullable Decision decision,
            List<StoredWaiver> waivers,
            boolean ambiguous,
            boolean abandoned,
            String activeRules) {}

    Gate(
            Database database,
            Revisions revisions,
            Decisions decisions,
            StoredWaivers waivers,
            Submissions submissions,
            Rechecks rechecks,
            RuleSets ruleSets) {
        this.database = database;
        this.revisions = revisions;
        this.decisions = decisions;
        this.waivers = waivers;
        this.submissions = submissions;
        this.rechecks = rechecks;
        this.ruleSets = ruleSets;
    }

    /** With a digest, the gate opens only for that input: the caller's proof that its file is the approved one. */
    public GateAnswer ask(RevisionName name, @Nullable String inputDigest) {
        return standing(name)
                .map(standing -> answer(standing, inputDigest))
                .orElseGet(() -> new GateAnswer(
                        name.design(),
                        RevisionName.orNull(name.revision()),
                        false,
                        List.of(new Reason(
                                "not-submitted", name + " has never been submitted; names must match exactly")),
                        false,
                        null,
                        Approval.NONE,
                        null,
                        null,
                        null,
                        null,
                        List.of()));
    }

    Optional<Standing> standing(RevisionName name) {
        return database.read(handle -> revisions
                .find(name)
                .map(revision -> new Standing(
                        revision,
                        decisions.last(name).orElse(null),
                        waivers.of(revision.latest()),
                        revisions.ambiguous(revision.latest()),
                        submissions.get(revision.latest().submission()).state() == Submission.State.ERROR,
                        ruleSets.active().digest())));
    }

    GateAnswer answer(Standing standing, @Nullable String inputDigest) {
        StoredDesign design = standing.revision().latest();
        var reasons = new ArrayList<Reason>();
        if (inputDigest != null && !inputDigest.equals(design.inputDigest())) {
            reasons.add(new Reason(
                    "other-input", "the latest input submitted for " + design.name() + " is not the one asked about"));
        }
        if (standing.ambiguous()) {
            reasons.add(new Reason(
                    "ambiguous",
                    "its submission holds different designs named " + design.name() + "; submit the right one alone"));
        }
        if (!design.ruleSet().equals(standing.activeRules())
                || !design.required().equals(ruleSets.required(design.required()))) {
            reasons.add(new Reason(
                    "rules-changed",
                    "the rules or the required packs have changed since it was judged; submit it again"));
        }
        Verdict verdict = verdict(standing, reasons);
        boolean approvable = reasons.isEmpty() && verdict == Verdict.PASS;
        Approval approval = standing.revision().approval();
        unapproved(approval).ifPresent(reasons::add);
        return new GateAnswer(
                design.design(),
                design.revision(),
                approvable && approval == Approval.APPROVED,
                List.copyOf(reasons),
                approvable,
                verdict,
                approval,
                design.inputDigest(),
                design.ruleSet(),
                design.submission(),
                standing.decision(),
                standing.waivers());
    }

    /** Adds a reason whenever it is not PASS. */
    private @Nullable Verdict verdict(Standing standing, List<Reason> reasons) {
        StoredDesign design = standing.revision().latest();
        Verdict verdict = design.verdict();
        if (verdict == null) {
            reasons.add(
                    standing.abandoned()
                            ? new Reason("check-failed", "its submission ended in an error; submit it again")
                            : new Reason(
                                    "not-checked", "its latest submission is still being checked; ask again shortly"));
            return null;
        }
        if (verdict == Verdict.INVALID) {
            reasons.add(new Reason(
                    "invalid", "the design could not be read; mend the errors in its result and submit it again"));
        } else if (verdict != Verdict.PASS) {
            try {
                Waivers.Applied applied =
                        StoredWaivers.today(standing.waivers()).apply(rechecks.result(design));
                verdict = applied.result().verdict();
                if (verdict != Verdict.PASS) {
                    reasons.add(new Reason(
                            "not-passed",
                            "the verdict is " + verdict + "; mend the design, or have each finding waived"));
                    findings(applied).limit(MOST_FINDINGS_NAMED).forEach(reasons::add);
                }
            } catch (Refusal unreproduced) {
                reasons.add(new Reason(unreproduced.code(), unreproduced.detail()));
            }
        }
        return verdict;
    }

    private static Stream<Reason> findings(Waivers.Applied applied) {
        DesignResult result = applied.result();
        return Stream.concat(
                result.elements().stream().flatMap(element -> findings(element.label(), element.findings(), applied)),
                findings(result.design(), result.findings(), applied));
    }

    @SuppressWarnings("ReferenceEquality") // a finding that no waiver covers is the very one that was matched
    private static Stream<Reason> findings(String owner, List<Finding> findings, Waivers.Applied applied) {
        return findings.stream()
                .filter(finding -> Verdict.of(List.of(finding)) != Verdict.PASS)
                .map(finding -> new Reason(
                        "finding",
                        owner + ": " + finding.rule() + " is " + finding.status() + ". "
                                + finding.message().in(UnitSystem.SI)
                                + applied.matches().stream()
                                        .filter(match -> match.finding() == finding)
                                        .map(match -> " Waiver " + match.explanation() + ".")
                                        .collect(Collectors.joining())));
    }

    private static Optional<Reason> unapproved(Approval approval) {
        return switch (approval) {
            case APPROVED -> Optional.empty();
            case NONE -> Optional.of(new Reason("not-approved", "no reviewer has approved this input"));
            case REJECTED ->
                Optional.of(new Reason("rejected", "a reviewer has rejected it; see the decision's comment"));
            case VOID ->
                Optional.of(new Reason(
                        "approval-void", "the input or the rules changed after the approval; it needs a new one"));
        };
    }
}
