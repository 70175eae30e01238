package dev.proofload.server.approvals;

import dev.proofload.server.Settings;
import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.submissions.RevisionName;
import dev.proofload.server.submissions.StoredDesign;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** What must be so before a reviewer waives or decides. */
@Singleton
public class Reviewing {
    private final Revisions revisions;
    private final Settings settings;

    Reviewing(Revisions revisions, Settings settings) {
        this.revisions = revisions;
        this.settings = settings;
    }

    /** The revision's latest design, provided that it is the input which the reviewer looked at. */
    StoredDesign seen(RevisionName name, @Nullable String inputDigest) {
        StoredDesign latest = revisions
                .find(name)
                .orElseThrow(() -> Refusal.notFound("submission of " + name))
                .latest();
        if (!latest.inputDigest().equals(Given.required("inputDigest", inputDigest))) {
            throw Refusal.conflict(
                    "input-changed",
                    "that is not the latest input of " + name + "; review submission " + latest.submission());
        }
        return latest;
    }

    /** Whether the caller is barred from waiving or approving this design. */
    public boolean isOwnWork(Caller caller, StoredDesign design) {
        return !settings.onePerson() && revisions.submitters(design).stream().anyMatch(caller::is);
    }

    void refuseOwnWork(Caller caller, StoredDesign design) {
        if (isOwnWork(caller, design)) {
            throw new Refusal(
                    403,
                    "own-submission",
                    "you submitted " + design.name()
                            + ", so another reviewer must do this; a one-person office starts the server with --one-person");
        }
    }
}
