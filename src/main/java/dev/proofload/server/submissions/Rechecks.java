package dev.proofload.server.submissions;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.proofload.check.Checker;
import dev.proofload.result.DesignResult;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Database;
import dev.proofload.text.ProblemException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Checks a stored design again under the rules that judged it, for its working, its plots and other reports. */
@Singleton
public class Rechecks {
    private static final long MOST_ELEMENTS_KEPT = 200_000;

    private final Database database;
    private final Designs designs;
    private final RuleSets ruleSets;
    /** Someone paging through a large design should wait for it once. Soft, so that it yields to a tight heap. */
    private final Cache<Long, DesignResult> recent = Caffeine.newBuilder()
            .maximumWeight(MOST_ELEMENTS_KEPT)
            .weigher((Long id, DesignResult result) -> result.elements().size() + 100)
            .expireAfterAccess(Duration.ofMinutes(10))
            .softValues()
            .build();

    Rechecks(Database database, Designs designs, RuleSets ruleSets) {
        this.database = database;
        this.designs = designs;
        this.ruleSets = ruleSets;
    }

    /** The result, without waivers. It is refused if this release no longer finds what was stored. */
    public DesignResult result(StoredDesign design) {
        return recent.get(design.id(), id -> reproduce(design));
    }

    /** The same without keeping it, for one pass over many. */
    DesignResult reproduce(StoredDesign design) {
        String stored = database.read(handle -> handle.select(
                                "SELECT findings_digest FROM design_result WHERE design = ?", design.id())
                        .mapTo(String.class)
                        .findOne())
                .orElseThrow(() -> Refusal.conflict(
                        "not-checked", design.name() + " has not been checked yet; ask again shortly"));
        DesignResult result = checker(design.ruleSet(), design.required()).check(designs.input(design));
        if (!Outcome.findingsDigest(result).equals(stored)) {
            throw notReproduced("does not find what was stored for " + design.name());
        }
        return result;
    }

    Checker checker(String ruleSet, List<String> required) {
        try {
            return ruleSets.checker(ruleSet).requiring(required);
        } catch (ProblemException e) {
            throw notReproduced("cannot load the rules " + ruleSet);
        }
    }

    private static Refusal notReproduced(String cause) {
        return Refusal.conflict(
                "not-reproduced",
                "this release of Proofload " + cause
                        + "; read the submission's stored result as JSON, or submit the design again");
    }
}
