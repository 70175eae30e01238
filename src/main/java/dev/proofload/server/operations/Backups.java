package dev.proofload.server.operations;

import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.store.DataFolder;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Stores;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;

/** Copies the embedded store while the server runs. */
@Singleton
public class Backups {
    private final Database database;
    private final DataFolder folder;
    private final AuditLog audit;

    Backups(Database database, DataFolder folder, AuditLog audit) {
        this.database = database;
        this.folder = folder;
        this.audit = audit;
    }

    /** A file for {@code serve --restore}. The caller closes the stream. */
    public InputStream take(Caller caller) throws IOException {
        if (!database.embedded()) {
            throw Refusal.conflict("not-embedded", "this server's store is PostgreSQL; back it up with pg_dump");
        }
        audit.record(caller, "backup.taken", Stores.FILE, Map.of());
        Path copy = Files.createTempFile(folder.path(), "backup", ".part");
        try {
            database.copyTo(copy);
            return Files.newInputStream(copy, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }
}
