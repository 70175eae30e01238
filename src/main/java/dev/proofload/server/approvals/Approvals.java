package dev.proofload.server.approvals;

import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.store.Database;
import dev.proofload.server.submissions.RevisionName;
import dev.proofload.server.submissions.StoredDesign;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Lets a reviewer approve or reject a revision. */
@Singleton
public class Approvals {
    private final Database database;
    private final Reviewing reviewing;
    private final Gate gate;
    private final Decisions decisions;

    /** The digests say what the reviewer looked at. A rejection needs a comment. */
    public record DecisionRequest(
            @Nullable String design,
            @Nullable String revision,
            Decision.@Nullable Ruling outcome,
            @Nullable String inputDigest,
            @Nullable String ruleSet,
            @Nullable String comment) {}

    Approvals(Database database, Reviewing reviewing, Gate gate, Decisions decisions) {
        this.database = database;
        this.reviewing = reviewing;
        this.gate = gate;
        this.decisions = decisions;
    }

    public Decision decide(Caller caller, DecisionRequest request) {
        RevisionName name = RevisionName.of(request.design(), request.revision());
        if (Given.required("outcome", request.outcome()) == Decision.Ruling.REJECTED) {
            String comment = Given.text("comment", request.comment());
            return database.write(
                    handle -> decisions.add(caller, seen(name, request), Decision.Ruling.REJECTED, comment));
        }
        String comment = request.comment() == null || request.comment().isBlank()
                ? null
                : Given.text("comment", request.comment());
        reviewing.refuseOwnWork(caller, seen(name, request));
        Gate.Standing standing = gate.standing(name).orElseThrow();
        GateAnswer answer = gate.answer(standing, request.inputDigest());
        if (!answer.approvable()) {
            throw Refusal.conflict(
                    "not-approvable",
                    name + " cannot be approved: " + answer.reasons().get(0).message());
        }
        // Applying waivers can take long, so it was done outside the write, which only confirms that nothing has moved.
        return database.write(handle -> {
            StoredDesign design = seen(name, request);
            reviewing.refuseOwnWork(caller, design);
            if (!gate.standing(name).equals(Optional.of(standing))) {
                throw Refusal.conflict("changed-meanwhile", name + " has just changed; look at it again");
            }
            return decisions.add(caller, design, Decision.Ruling.APPROVED, comment);
        });
    }

    private StoredDesign seen(RevisionName name, DecisionRequest request) {
        StoredDesign design = reviewing.seen(name, request.inputDigest());
        if (!design.ruleSet().equals(Given.required("ruleSet", request.ruleSet()))) {
            throw Refusal.conflict(
                    "rules-changed",
                    name + " was last judged by other rules; review submission " + design.submission());
        }
        return design;
    }
}
