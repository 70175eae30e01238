package dev.proofload.server.access;

import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.text.Digest;
import jakarta.inject.Singleton;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** Issues, finds and revokes API tokens. Only a hash of each secret is kept. */
@Singleton
public class Tokens {
    /** Tells these tokens from a company provider's, and lets secret scanners find them. */
    public static final String PREFIX = "proofload_";

    private static final int SECRET_BYTES = 32;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final RowMapper<Token> TOKEN = (row, context) -> new Token(
            row.getLong("id"),
            row.getString("name"),
            row.getString("holder"),
            Columns.names(row, "roles"),
            Columns.time(row, "created_at"),
            Columns.optionalTime(row, "expires_at"),
            Columns.optionalTime(row, "revoked_at"));

    private final Database database;
    private final AuditLog audit;

    /** What to issue. The holder defaults to the name. */
    public record TokenRequest(
            @Nullable String name,
            @Nullable String holder,
            @Nullable List<String> roles,
            @Nullable Instant expiresAt) {}

    /** The only time that the secret is seen. */
    public record IssuedToken(Token token, String secret) {}

    Tokens(Database database, AuditLog audit) {
        this.database = database;
        this.audit = audit;
    }

    public IssuedToken issue(Caller caller, TokenRequest request) {
        String name = Given.name("name", request.name()).strip();
        String holder = Objects.requireNonNullElse(Given.optionalName("holder", request.holder()), name)
                .strip();
        List<String> roles = Given.required("roles", request.roles());
        if (roles.isEmpty() || !new HashSet<>(Role.ALL).containsAll(roles)) {
            throw Refusal.invalid("`roles` must list one or more of " + String.join(", ", Role.ALL));
        }
        Instant expiry = request.expiresAt();
        if (expiry != null
                && (expiry.isBefore(Instant.now()) || expiry.isAfter(Instant.parse("9999-12-31T00:00:00Z")))) {
            throw Refusal.invalid("`expiresAt` must be a time to come, such as 2040-01-31T00:00:00Z");
        }
        byte[] random = new byte[SECRET_BYTES];
        RANDOM.nextBytes(random);
        String secret = PREFIX + HexFormat.of().formatHex(random);
        return database.write(handle -> {
            long id = Database.nextId(handle, "token");
            handle.execute(
                    "INSERT INTO token (id, name, holder, roles, secret_hash, created_at, expires_at) VALUES (?, ?, ?, ?, ?, ?, ?)",
                    id,
                    name,
                    holder,
                    String.join(",", new LinkedHashSet<>(roles)),
                    hash(secret),
                    Columns.now().toEpochMilli(),
                    expiry == null ? null : expiry.toEpochMilli());
            Token token = get(id);
            audit.record(caller, "token.issued", name, token);
            return new IssuedToken(token, secret);
        });
    }

    /** The live token with this secret. */
    public Optional<Token> authenticate(String secret) {
        return database.read(
                        handle -> all().where("secret_hash = ?", hash(secret)).one(handle, TOKEN))
                .filter(Token::live);
    }

    public Token get(long id) {
        return database.read(handle -> all().where("id = ?", id).one(handle, TOKEN))
                .orElseThrow(() -> Refusal.notFound("token " + id));
    }

    public Page<Token> list(Paging paging) {
        return database.read(handle -> all().page(handle, "id DESC", paging, TOKEN));
    }

    public Token revoke(Caller caller, long id) {
        return database.write(handle -> {
            if (handle.execute(
                            "UPDATE token SET revoked_at = ? WHERE id = ? AND revoked_at IS NULL",
                            Columns.now().toEpochMilli(),
                            id)
                    > 0) {
                Token token = get(id);
                audit.record(caller, "token.revoked", token.name(), token);
            }
            return get(id);
        });
    }

    private static Listing all() {
        return new Listing("*", "token");
    }

    /** A secret of 256 random bits needs neither salt nor a slow hash. */
    private static String hash(String secret) {
        return new Digest().add(secret).hex();
    }
}
