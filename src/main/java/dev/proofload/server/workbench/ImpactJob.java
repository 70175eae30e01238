package dev.proofload.server.workbench;

import dev.proofload.impact.Comparison;
import dev.proofload.server.access.Caller;
import dev.proofload.server.approvals.Approval;
import dev.proofload.server.approvals.Revision;
import dev.proofload.server.approvals.Revisions;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.jobs.Job;
import dev.proofload.server.jobs.Jobs;
import dev.proofload.server.store.Database;
import dev.proofload.server.workbench.exam.Examination;
import dev.proofload.text.ProblemException;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;

/**
 * Runs an impact in steps: the test cases, then the stored designs a few at a time. A step records its findings and
 * queues the next in one write, so a crash repeats at most one step, and other work gets its turn in between.
 */
@Singleton
class ImpactJob implements Job {
    static final String NAME = "workbench-impact";

    private static final int DESIGNS_PER_STEP = 200;
    private static final int ELEMENTS_PER_STEP = 5000;

    private final Database database;
    private final Impacts impacts;
    private final Drafts drafts;
    private final DraftRules draftRules;
    private final DraftTrials trials;
    private final Revisions revisions;
    private final AffectedDesigns affected;
    private final Jobs jobs;
    private final AuditLog audit;

    ImpactJob(
            Database database,
            Impacts impacts,
            Drafts drafts,
            DraftRules draftRules,
            DraftTrials trials,
            Revisions revisions,
            AffectedDesigns affected,
            Jobs jobs,
            AuditLog audit) {
        this.database = database;
        this.impacts = impacts;
        this.drafts = drafts;
        this.draftRules = draftRules;
        this.trials = trials;
        this.revisions = revisions;
        this.affected = affected;
        this.jobs = jobs;
        this.audit = audit;
    }

    /** The id of the job that goes on after this stored design. */
    static String step(long impact, long reached) {
        return impact + ":" + reached;
    }

    private Impact impactOf(String step) {
        return impacts.get(Long.parseLong(step.substring(0, step.indexOf(':'))));
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public void run(String step) {
        Impact impact = impactOf(step);
        if (!impact.underway() || !step.equals(step(impact.id(), impact.reached()))) {
            return;
        }
        Draft draft = drafts.get(impact.draft());
        if (!draft.open() || !draft.files().equals(impact.files())) {
            fail(impact, "the draft changed while it ran; run it again");
            return;
        }
        if (impact.examination() == null) {
            Examination examination = draftRules.examine(impact.files());
            unlessOvertaken(
                    impact,
                    handle -> handle.execute(
                            "UPDATE workbench_impact SET state = 'RUNNING', examination = ? WHERE id = ?",
                            JsonColumn.write(examination),
                            impact.id()));
            if (!examination.compiles()) {
                fail(impact, "the rules have mistakes; correct them");
                return;
            }
        }
        try {
            checkSome(impact, trials.judges(impact.against(), impact.files()));
        } catch (ProblemException e) {
            fail(impact, String.valueOf(e.getMessage()));
        }
    }

    private void checkSome(Impact impact, DraftTrials.Judges judges) {
        List<Revision> next = revisions.after(impact.reached(), DESIGNS_PER_STEP);
        var checked = new ArrayList<Revision>();
        var findings = new ArrayList<Consumer<Handle>>();
        long elements = 0;
        while (checked.size() < next.size() && elements < ELEMENTS_PER_STEP) {
            Revision revision = next.get(checked.size());
            DraftTrials.Outcome outcome = trials.of(judges, revision.latest());
            Comparison comparison = outcome.comparison();
            if (comparison.flips() || !comparison.changes().isEmpty()) {
                var design = AffectedDesign.of(revision, comparison);
                var rules = new TreeMap<String, String>();
                AffectedDesign.telling(comparison).forEach(change -> rules.put(change.rule(), change.title()));
                findings.add(handle -> affected.add(handle, impact.id(), design, rules));
            }
            elements += outcome.result().elements().size();
            checked.add(revision);
        }
        unlessOvertaken(impact, handle -> {
            findings.forEach(finding -> finding.accept(handle));
            advance(handle, impact, checked, checked.size() == next.size() && next.size() < DESIGNS_PER_STEP);
        });
    }

    private void advance(Handle handle, Impact impact, List<Revision> step, boolean last) {
        long reached = step.isEmpty()
                ? impact.reached()
                : step.get(step.size() - 1).latest().id();
        long checked = impact.checked() + step.size();
        long approved = step.stream()
                .filter(each -> each.approval() == Approval.APPROVED)
                .count();
        handle.execute(
                "UPDATE workbench_impact SET state = ?, designs = ?, checked = ?, approved = approved + ?, reached = ? WHERE id = ?",
                last ? "DONE" : "RUNNING",
                last ? checked : Math.max(checked, impact.designs()),
                checked,
                approved,
                reached,
                impact.id());
        if (last) {
            audit.record(
                    Caller.SERVER,
                    "draft.impact-ended",
                    "draft " + impact.draft(),
                    Map.of(
                            "impact",
                            impact.id(),
                            "checked",
                            checked,
                            "shifts",
                            affected.tally(impact).shifts()));
        } else {
            jobs.enqueue(NAME, step(impact.id(), reached), Jobs.BACKGROUND);
        }
    }

    @Override
    public void giveUp(String step) {
        Impact impact = impactOf(step);
        if (step.equals(step(impact.id(), impact.reached()))) {
            fail(impact, "it failed several times; the server's log says why");
        }
    }

    private void fail(Impact impact, String error) {
        unlessOvertaken(
                impact,
                handle -> handle.execute(
                        "UPDATE workbench_impact SET state = 'ERROR', error = ? WHERE id = ?", error, impact.id()));
    }

    /** Another node may have done this very step meanwhile, or a later run may have replaced this one. */
    private void unlessOvertaken(Impact impact, Consumer<Handle> change) {
        database.change(handle -> {
            Impact now = impacts.get(impact.id());
            if (now.underway() && now.reached() == impact.reached()) {
                change.accept(handle);
            }
        });
    }
}
