package dev.proofload.server.operations;

import dev.proofload.server.callbacks.Outbox;
import dev.proofload.server.submissions.Submissions;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** The backlog of the whole cluster, as metrics. */
@Singleton
class Gauges {
    void register(@Observes StartupEvent event, MeterRegistry meters, Submissions submissions, Outbox outbox) {
        Gauge.builder("proofload.submissions.unfinished", submissions::unfinished)
                .description("Submissions that are queued or running")
                .register(meters);
        Gauge.builder("proofload.callbacks.pending", outbox::pending)
                .description("Callbacks that are not yet delivered")
                .register(meters);
    }
}
