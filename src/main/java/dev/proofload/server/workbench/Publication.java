package dev.proofload.server.workbench;

import dev.proofload.server.Settings;
import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Database;
import dev.proofload.server.workbench.exam.Examination;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides whether a draft may become the active version, and makes it so. */
@Singleton
public class Publication {
    private static final String NOT_AGREED = "not-agreed";

    private final Database database;
    private final Drafts drafts;
    private final Versions versions;
    private final Impacts impacts;
    private final RuleSets ruleSets;
    private final AuditLog audit;
    private final Settings settings;

    /** Something that must be put right first. */
    public record Blocker(String code, String message) {}

    /**
     * Where a draft stands.
     *
     * @param impact the last one, if it is of the draft as it stands and against the active version
     * @param blockers in the order in which to put them right; empty if it may be published
     */
    public record Standing(Draft draft, @Nullable Impact impact, List<Blocker> blockers) {
        public boolean blockedBy(String code) {
            return blockers.stream().anyMatch(blocker -> blocker.code.equals(code));
        }

        public boolean readyToAgree() {
            return blockers.stream().allMatch(blocker -> blocker.code.equals(NOT_AGREED));
        }
    }

    Publication(
            Database database,
            Drafts drafts,
            Versions versions,
            Impacts impacts,
            RuleSets ruleSets,
            AuditLog audit,
            Settings settings) {
        this.database = database;
        this.drafts = drafts;
        this.versions = versions;
        this.impacts = impacts;
        this.ruleSets = ruleSets;
        this.audit = audit;
        this.settings = settings;
    }

    public Standing standing(long id) {
        Draft draft = drafts.get(id);
        Impact impact = impacts.latest(id)
                .filter(last -> last.files().equals(draft.files())
                        && versions.get(last.against()).files().equals(draft.baseFiles()))
                .orElse(null);
        if (!draft.open()) {
            return new Standing(
                    draft,
                    impact,
                    List.of(new Blocker("draft-closed", "the draft is " + draft.state() + "; start a new one")));
        }
        var blockers = new ArrayList<Blocker>();
        Version active = versions.active();
        if (!active.files().equals(draft.baseFiles())) {
            blockers.add(new Blocker(
                    "base-moved",
                    "version " + active.id() + " has become active since the draft began; bring the draft up to date"));
        }
        if (draft.files().equals(draft.baseFiles()) && draft.upgrade() == null) {
            blockers.add(new Blocker("no-changes", "the draft changes nothing; edit a file"));
        }
        Examination examination = impact == null ? null : impact.examination();
        if (examination != null && !examination.compiles()) {
            blockers.add(new Blocker("broken", "the rules have mistakes; correct them"));
        } else if (examination != null && !examination.sound()) {
            blockers.add(new Blocker("cases-fail", "not all test cases pass; correct the rules, or the cases"));
        }
        if (impact == null || !impact.done()) {
            blockers.add(
                    new Blocker("no-impact", "the impact of the draft as it stands is not known; run it to the end"));
        }
        if (draft.agreedBy() == null && !settings.onePerson()) {
            blockers.add(new Blocker(NOT_AGREED, "a second person, who has not edited the draft, must agree"));
        }
        return new Standing(draft, impact, List.copyOf(blockers));
    }

    /** It holds only for the files that the caller has looked at, whose digest is {@code seen}. */
    public Standing agree(Caller caller, long id, @Nullable String seen) {
        return database.write(handle -> {
            Standing standing = standingAsSeen(id, seen);
            if (!standing.readyToAgree()) {
                throw refusal(standing);
            }
            if (standing.draft().editors().stream().anyMatch(caller::is)) {
                throw new Refusal(403, "own-draft", "you have edited this draft, so someone else must agree to it");
            }
            handle.execute("UPDATE workbench_draft SET agreed_by = ? WHERE id = ?", caller.name(), id);
            Draft draft = standing.draft();
            audit.record(caller, "draft.agreed", draft.subject(), Map.of("files", draft.files(), "base", draft.base()));
            return standing(id);
        });
    }

    /** It holds only for the files that the caller has looked at, whose digest is {@code seen}. */
    public Version publish(Caller caller, long id, @Nullable String seen, @Nullable String reason) {
        String why = Given.text("reason", reason);
        // Compiling is slow, so it comes before the write, which then asks everything again.
        String ruleSet = ruleSets.store(drafts.files(ready(id, seen)).rules());
        return database.write(handle -> {
            Version version = versions.publish(handle, caller, ready(id, seen), ruleSet, why);
            handle.execute(
                    "UPDATE workbench_draft SET state = 'PUBLISHED', version = ? WHERE id = ?", version.id(), id);
            return version;
        });
    }

    private Draft ready(long id, @Nullable String seen) {
        Standing standing = standingAsSeen(id, seen);
        if (!standing.blockers().isEmpty()) {
            throw refusal(standing);
        }
        return standing.draft();
    }

    private Standing standingAsSeen(long id, @Nullable String seen) {
        Standing standing = standing(id);
        if (!standing.draft().files().equals(Given.required("files", seen))) {
            throw Refusal.conflict("draft-moved", "the draft has changed since you looked at it; look at it again");
        }
        return standing;
    }

    private static Refusal refusal(Standing standing) {
        Blocker first = standing.blockers().get(0);
        return Refusal.conflict(first.code(), first.message());
    }
}
