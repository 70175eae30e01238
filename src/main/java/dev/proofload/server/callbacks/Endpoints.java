package dev.proofload.server.callbacks;

import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** The operator's list of addresses. The server calls no others. */
@Singleton
public class Endpoints {
    static final String SECRET_PREFIX = "whsec_";

    private static final int SECRET_BYTES = 32;
    private static final int HIGHEST_PORT = 65535;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final RowMapper<Endpoint> ENDPOINT = (row, context) -> new Endpoint(
            row.getLong("id"),
            row.getString("url"),
            Columns.names(row, "events"),
            Columns.time(row, "created_at"),
            Columns.optionalTime(row, "removed_at"));

    private final Database database;
    private final AuditLog audit;

    /** What to add. */
    public record EndpointRequest(
            @Nullable String url, @Nullable List<String> events) {}

    /** The only time that the signing secret is seen. */
    public record AddedEndpoint(Endpoint endpoint, String secret) {}

    Endpoints(Database database, AuditLog audit) {
        this.database = database;
        this.audit = audit;
    }

    public AddedEndpoint add(Caller caller, EndpointRequest request) {
        URI url = url(Given.text("url", request.url()));
        List<String> events = Objects.requireNonNullElse(request.events(), List.of());
        if (!new HashSet<>(Outbox.EVENTS).containsAll(events)) {
            throw Refusal.invalid("`events` may list " + String.join(", ", Outbox.EVENTS));
        }
        byte[] key = new byte[SECRET_BYTES];
        RANDOM.nextBytes(key);
        String secret = SECRET_PREFIX + Base64.getEncoder().encodeToString(key);
        return database.write(handle -> {
            long id = Database.nextId(handle, "endpoint");
            handle.execute(
                    "INSERT INTO endpoint (id, url, events, secret, created_at) VALUES (?, ?, ?, ?, ?)",
                    id,
                    url.toString(),
                    String.join(",", events),
                    secret,
                    Columns.now().toEpochMilli());
            return new AddedEndpoint(audited(caller, "endpoint.added", id), secret);
        });
    }

    private static URI url(String text) {
        var unfit = Refusal.invalid(
                "`url` must be an http or https address without a user name, such as https://plm.example/hook");
        try {
            var url = new URI(text);
            if (!String.valueOf(url.getScheme()).matches("https?")
                    || url.getHost() == null
                    || url.getUserInfo() != null
                    || url.getPort() > HIGHEST_PORT) {
                throw unfit;
            }
            return url;
        } catch (URISyntaxException e) {
            throw unfit;
        }
    }

    /** What was still to be sent there is given up. */
    public Endpoint remove(Caller caller, long id) {
        return database.write(handle -> {
            if (handle.execute(
                            "UPDATE endpoint SET removed_at = ?, secret = '' WHERE id = ? AND removed_at IS NULL",
                            Columns.now().toEpochMilli(),
                            id)
                    == 0) {
                return get(id);
            }
            handle.execute("UPDATE delivery SET state = 'FAILED' WHERE endpoint = ? AND state = 'PENDING'", id);
            return audited(caller, "endpoint.removed", id);
        });
    }

    /** The query is left out of the log, as some receivers take a key there. */
    private Endpoint audited(Caller caller, String action, long id) {
        Endpoint endpoint = get(id);
        audit.record(
                caller,
                action,
                endpoint.url().replaceFirst("\\?.*", ""),
                Map.of("id", id, "events", endpoint.events()));
        return endpoint;
    }

    public Endpoint get(long id) {
        return database.read(handle -> all().where("id = ?", id).one(handle, ENDPOINT))
                .orElseThrow(() -> Refusal.notFound("endpoint " + id));
    }

    /** Newest first, the removed too. */
    public Page<Endpoint> list(Paging paging) {
        return database.read(handle -> all().page(handle, "id DESC", paging, ENDPOINT));
    }

    List<Endpoint> wanting(String event) {
        return database.read(handle -> all().where("removed_at IS NULL").list(handle, "id", ENDPOINT)).stream()
                .filter(endpoint ->
                        endpoint.events().isEmpty() || endpoint.events().contains(event))
                .toList();
    }

    private static Listing all() {
        return new Listing("*", "endpoint");
    }
}
