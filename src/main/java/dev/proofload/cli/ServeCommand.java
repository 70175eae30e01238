package dev.proofload.cli;

import dev.proofload.server.Server;
import dev.proofload.text.ProblemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code proofload serve}. */
@Command(
        name = "serve",
        description = "Run the server: submissions, approvals and the release gate.",
        sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65535;

    @Option(names = "--port", description = "Default: 8080.")
    @Nullable
    Integer port;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where to listen. Default: 127.0.0.1.")
    @Nullable
    String host;

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder. Default: proofload-data.")
    @Nullable
    Path data;

    @Option(
            names = "--database",
            paramLabel = "URL",
            description = "A PostgreSQL JDBC URL, to use instead of the embedded store.")
    @Nullable
    String database;

    @Option(names = "--require", split = ",", paramLabel = "PACK", description = "Packs to apply to every design.")
    List<String> required = new ArrayList<>();

    @Option(
            names = "--rules",
            paramLabel = "DIR",
            description = "A folder whose packs are installed on top of the built-in ones.")
    @Nullable
    Path rules;

    @Option(names = "--one-person", description = "Let people approve and waive their own work.")
    @Nullable
    Boolean onePerson;

    @Option(
            names = "--oidc-issuer",
            paramLabel = "URL",
            description = "Accept sign-in by this OpenID Connect provider.")
    @Nullable
    String issuer;

    @Option(
            names = "--oidc-client",
            paramLabel = "ID",
            description = "This server's client id there. Default: proofload.")
    @Nullable
    String client;

    @Option(names = "--max-body", paramLabel = "MIB", description = "The largest request body. Default: 64.")
    @Nullable
    Integer maxBody;

    @Option(
            names = "--max-queue",
            paramLabel = "COUNT",
            description = "The most unfinished submissions. Default: 1000.")
    @Nullable
    Integer maxQueue;

    @Option(names = "--restore", paramLabel = "FILE", description = "Start a new data folder from this backup.")
    @Nullable
    Path restore;

    @Option(names = "--new-admin-token", description = "Write a further administrator's token to DIR/admin-token.")
    @Nullable
    Boolean newAdminToken;

    private final Map<String, String> properties = new HashMap<>();

    @Override
    public Integer call() {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw ProblemException.usage("--port must be from 0 to " + HIGHEST_PORT);
        }
        if ((maxBody != null && maxBody < 1) || (maxQueue != null && maxQueue < 1)) {
            throw ProblemException.usage("--max-body and --max-queue must be 1 or more");
        }
        set("quarkus.http.port", port);
        set("quarkus.http.host", host);
        set("quarkus.oidc.auth-server-url", issuer);
        set("quarkus.oidc.tenant-enabled", issuer == null ? null : true);
        set("quarkus.oidc.client-id", client);
        set("quarkus.http.limits.max-body-size", maxBody == null ? null : (maxBody + 1L) + "M");
        set("proofload.serve.data", data);
        set("proofload.serve.database", database);
        set("proofload.serve.require", required.isEmpty() ? null : String.join(",", required));
        set("proofload.serve.rules", rules);
        set("proofload.serve.one-person", onePerson);
        set("proofload.serve.max-body-mib", maxBody);
        set("proofload.serve.max-queue", maxQueue);
        set("proofload.serve.restore", restore);
        set("proofload.serve.new-admin-token", newAdminToken);
        Logging.leaveToServer();
        Server.serve(properties);
        return 0;
    }

    /** An option that is not given leaves the setting to the environment and the defaults. */
    private void set(String property, @Nullable Object value) {
        if (value != null) {
            properties.put(property, value.toString());
        }
    }
}
