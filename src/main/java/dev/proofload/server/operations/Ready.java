package dev.proofload.server.operations;

import dev.proofload.server.jobs.Workers;
import dev.proofload.server.rulesets.RuleSets;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** A node is ready while it reaches the store and takes work from it. */
@Readiness
@Singleton
class Ready implements HealthCheck {
    private final RuleSets ruleSets;
    private final Workers workers;

    Ready(RuleSets ruleSets, Workers workers) {
        this.ruleSets = ruleSets;
        this.workers = workers;
    }

    @Override
    public HealthCheckResponse call() {
        try {
            ruleSets.active();
            return HealthCheckResponse.named("store").status(workers.running()).build();
        } catch (org.jdbi.v3.core.JdbiException unreachable) {
            // Anyone may ask, so the cause is not told.
            return HealthCheckResponse.down("store");
        }
    }
}
