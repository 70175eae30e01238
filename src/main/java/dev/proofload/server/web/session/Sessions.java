package dev.proofload.server.web.session;

import dev.proofload.server.access.Caller;
import dev.proofload.server.access.Token;
import dev.proofload.server.access.Tokens;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.text.Digest;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Browsers' sessions. They are in the store, so every node knows them, and only a hash of each secret is kept. */
@Singleton
public class Sessions {
    public static final String COOKIE = "proofload-session";
    private static final Duration LIFE = Duration.ofHours(12);
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Database database;
    private final Tokens tokens;
    private final AuditLog audit;

    private record Session(Caller caller, @Nullable Long token) {}

    Sessions(Database database, Tokens tokens, AuditLog audit) {
        this.database = database;
        this.tokens = tokens;
        this.audit = audit;
    }

    /** Returns the secret for the cookie. */
    String open(Caller caller, @Nullable Token token) {
        byte[] random = new byte[32];
        RANDOM.nextBytes(random);
        String secret = HexFormat.of().formatHex(random);
        Instant now = Instant.now();
        database.change(handle -> {
            handle.execute("DELETE FROM web_session WHERE expires_at <= ?", now.toEpochMilli());
            handle.createUpdate(
                            "INSERT INTO web_session (secret_hash, token, name, roles, via, expires_at) VALUES (?, ?, ?, ?, ?, ?)")
                    .bind(0, hash(secret))
                    .bind(1, token == null ? null : Long.valueOf(token.id()))
                    .bind(2, caller.name())
                    .bind(3, String.join(",", caller.roles()))
                    .bind(4, caller.via())
                    .bind(5, now.plus(LIFE).toEpochMilli())
                    .execute();
            audit.record(caller, "session.opened", caller.name(), Map.of("roles", caller.roles()));
        });
        return secret;
    }

    Optional<Caller> find(String secret) {
        return database.read(handle -> handle.select(
                        "SELECT * FROM web_session WHERE secret_hash = ? AND expires_at > ?",
                        hash(secret),
                        Instant.now().toEpochMilli())
                .map((row, context) -> new Session(
                        new Caller(row.getString("name"), Columns.names(row, "roles"), row.getString("via")),
                        row.getObject("token") == null ? null : row.getLong("token")))
                .findOne()
                .filter(session ->
                        session.token() == null || tokens.get(session.token()).live())
                .map(Session::caller));
    }

    void close(String secret) {
        database.change(handle -> handle.execute("DELETE FROM web_session WHERE secret_hash = ?", hash(secret)));
    }

    private static String hash(String secret) {
        return new Digest().add(secret).hex();
    }
}
