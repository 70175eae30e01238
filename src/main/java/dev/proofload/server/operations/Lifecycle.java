package dev.proofload.server.operations;

import dev.proofload.check.Installation;
import dev.proofload.server.Settings;
import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Role;
import dev.proofload.server.access.Tokens;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.jobs.Workers;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.DataFolder;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Paging;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;

/** Readies a node before it takes requests, and winds it down after the last. */
@Singleton
class Lifecycle {
    private static final Logger LOG = Logger.getLogger(Lifecycle.class);

    private final Settings settings;
    private final DataFolder folder;
    private final Database database;
    private final Tokens tokens;
    private final RuleSets ruleSets;
    private final Workers workers;

    Lifecycle(
            Settings settings,
            DataFolder folder,
            Database database,
            Tokens tokens,
            RuleSets ruleSets,
            Workers workers) {
        this.settings = settings;
        this.folder = folder;
        this.database = database;
        this.tokens = tokens;
        this.ruleSets = ruleSets;
        this.workers = workers;
    }

    void start(@Observes StartupEvent event, AuditLog audit) {
        ruleSets.install();
        database.change(handle -> issueAdminToken());

        audit.record(
                Caller.SERVER,
                "server.started",
                Installation.VERSION,
                Map.of(
                        "onePerson",
                        settings.onePerson(),
                        "required",
                        ruleSets.required(List.of()),
                        "restored",
                        settings.restore().isPresent()));
        workers.start();
    }

    /** The file is written before the commit, so a crash cannot leave a first token that nobody has. */
    private void issueAdminToken() {
        if (settings.newAdminToken() || tokens.list(Paging.first()).total() == 0) {
            var request = new Tokens.TokenRequest("admin", null, List.of(Role.ADMINISTRATOR), null);
            Path file = folder.writeSecret(
                    "admin-token", tokens.issue(Caller.SERVER, request).secret());
            LOG.infof(
                    "The administrator's token is in %s; to sign in, open the server's address in a browser and paste it",
                    file);
        }
    }

    void stop(@Observes ShutdownEvent event) {
        workers.stop();
    }
}
