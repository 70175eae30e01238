package dev.proofload.server.audit;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** Records who did what. Each entry's hash covers the one before, so none can change or go unnoticed. */
@Singleton
public class AuditLog {
    private static final RowMapper<AuditEntry> ENTRY = (row, context) -> new AuditEntry(
            row.getLong("id"),
            Columns.time(row, "at"),
            row.getString("who"),
            row.getString("via"),
            row.getString("action"),
            row.getString("subject"),
            row.getString("details"),
            row.getString("previous"),
            row.getString("hash"));

    private final Database database;
    private final ObjectMapper mapper;

    AuditLog(Database database, ObjectMapper mapper) {
        this.database = database;
        this.mapper = mapper;
    }

    /**
     * Call it inside the write that it records, so that both happen or neither.
     *
     * @param action such as {@code token.revoked}
     * @param details a record or a map, without secrets
     */
    public void record(Caller caller, String action, String subject, Object details) {
        database.change(handle -> {
            long id = Database.nextId(handle, "audit_entry");
            String previous =
                    id == 1 ? AuditEntry.BEFORE_FIRST : get(handle, id - 1).hash();
            var entry = new AuditEntry(
                    id,
                    Columns.now(),
                    Database.storable(caller.name()),
                    caller.via(),
                    action,
                    Database.storable(subject),
                    Database.storable(mapper.valueToTree(details).toString()),
                    previous,
                    "");
            handle.execute(
                    "INSERT INTO audit_entry (id, at, who, via, action, subject, details, previous, hash) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                    id,
                    entry.at().toEpochMilli(),
                    entry.who(),
                    entry.via(),
                    action,
                    entry.subject(),
                    entry.details(),
                    previous,
                    entry.dueHash());
        });
    }

    /** Newest first. */
    public Page<AuditEntry> list(
            @Nullable String who, @Nullable String action, @Nullable String subject, Paging paging) {
        return database.read(handle -> all().whereGiven("who = ?", who)
                .whereGiven("action = ?", action)
                .whereGiven("subject = ?", subject)
                .page(handle, "id DESC", paging, ENTRY));
    }

    /** JSON Lines, oldest first. */
    public void export(OutputStream out) throws IOException {
        for (Iterator<AuditEntry> entries = entries(); entries.hasNext(); ) {
            out.write(mapper.writeValueAsBytes(entries.next()));
            out.write('\n');
        }
    }

    public Verification verify() {
        return Verification.of(entries());
    }

    /** An export is intact if its chain holds and ends in an entry that this log still has. */
    public Verification verify(InputStream export) {
        Verification chain;
        try (MappingIterator<AuditEntry> entries = mapper.readerFor(AuditEntry.class)
                .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readValues(export)) {
            chain = Verification.of(entries);
        } catch (Refusal tooLarge) {
            throw tooLarge;
        } catch (IOException | RuntimeException e) {
            throw Refusal.badRequest("the body is not an export of the audit log; send the file as it was downloaded");
        }
        boolean known = database.read(handle -> all().where("id = ? AND hash = ?", chain.entries(), chain.head())
                        .count(handle)
                == 1);
        return !chain.intact() || known ? chain : chain.broken("its last entry is not in this server's log");
    }

    private Iterator<AuditEntry> entries() {
        return Stream.iterate(
                        after(0),
                        page -> !page.isEmpty(),
                        page -> after(page.get(page.size() - 1).id()))
                .flatMap(List::stream)
                .iterator();
    }

    private List<AuditEntry> after(long id) {
        return database.read(handle -> all().where("id > ?", id).list(handle, "id", new Paging(0, Paging.MOST), ENTRY));
    }

    private static AuditEntry get(Handle handle, long id) {
        return all().where("id = ?", id).one(handle, ENTRY).orElseThrow();
    }

    private static Listing all() {
        return new Listing("*", "audit_entry");
    }
}
