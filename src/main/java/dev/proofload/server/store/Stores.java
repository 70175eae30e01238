package dev.proofload.server.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.proofload.check.Installation;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationState;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** Opens a store and brings its schema up to date. What the operator must mend is a {@link ProblemException}. */
public final class Stores {
    public static final String FILE = "proofload.db";

    private static final int CONNECTIONS = 16;
    private static final int BUSY_MILLISECONDS = 120_000;

    private Stores() {}

    public static Database embedded(Path folder) {
        var sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        sqlite.setBusyTimeout(BUSY_MILLISECONDS);
        sqlite.enforceForeignKeys(true);
        var config = new HikariConfig();
        config.setDriverClassName(org.sqlite.JDBC.class.getName());
        config.setJdbcUrl("jdbc:sqlite:" + folder.resolve(FILE).toAbsolutePath().toUri());
        config.setDataSourceProperties(sqlite.toProperties());
        return open(config, true, folder.resolve(FILE).toString());
    }

    public static Database postgresql(String url, @Nullable String password) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw ProblemException.usage(
                    "--database takes a URL such as jdbc:postgresql://HOST:5432/DATABASE?user=NAME");
        }
        var config = new HikariConfig();
        config.setDriverClassName(org.postgresql.Driver.class.getName());
        config.setJdbcUrl(url);
        config.setPassword(password);
        // A node that vanishes in mid-write must not keep the writers' lock.
        config.setConnectionInitSql("SET idle_in_transaction_session_timeout = '60s'");
        return open(config, false, url.replaceFirst("\\?.*", ""));
    }

    /** Puts a backup in place, once it is known to open. It never replaces a store. */
    public static void restore(Path backup, Path folder) {
        if (Files.exists(folder.resolve(FILE))) {
            throw ProblemException.usage(
                    folder + " already holds a store; restore into a new folder, or leave out --restore");
        }
        try {
            Path trial = Files.createTempDirectory(folder, "restoring");
            try {
                Files.copy(backup, trial.resolve(FILE));
                try (Database copy = embedded(trial)) {
                    boolean whole = copy.read(handle -> handle.createQuery("PRAGMA integrity_check")
                                    .mapTo(String.class)
                                    .first()
                                    .equals("ok")
                            && Database.nextId(handle, "audit_entry") > 1);
                    if (!whole) {
                        throw ProblemException.usage(backup + " is empty or damaged; take another backup");
                    }
                    copy.copyTo(trial.resolve("whole"));
                }
                Files.move(trial.resolve("whole"), folder.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                org.apache.commons.io.file.PathUtils.deleteDirectory(trial);
            }
        } catch (IOException e) {
            throw ProblemException.of(backup.toString(), e);
        }
    }

    private static Database open(HikariConfig config, boolean embedded, String shownAs) {
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(2);
        config.setPoolName("store");
        HikariDataSource pool;
        try {
            pool = new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw cannotOpen(shownAs, e);
        }
        try {
            migrate(pool, shownAs);
            return new Database(pool, embedded);
        } catch (FlywayException | ProblemException e) {
            pool.close();
            throw e instanceof ProblemException known ? known : cannotOpen(shownAs, e);
        }
    }

    private static void migrate(HikariDataSource pool, String shownAs) {
        Flyway flyway = Flyway.configure(Stores.class.getClassLoader())
                .dataSource(pool)
                .resourceProvider(new Migrations())
                .javaMigrationClassProvider(List::of)
                // Features number their migrations in ranges, so a later release may fill a gap.
                .outOfOrder(true)
                .load();
        boolean newer = Stream.of(flyway.info().all())
                .map(migration -> migration.getState())
                .anyMatch(
                        Set.of(
                                MigrationState.FUTURE_SUCCESS,
                                MigrationState.FUTURE_FAILED,
                                MigrationState.MISSING_SUCCESS)::contains);
        if (newer) {
            throw ProblemException.usage(shownAs + " was written by a newer release of Proofload than "
                    + Installation.VERSION + "; run that release, or restore a backup made by this one");
        }
        flyway.migrate();
    }

    private static ProblemException cannotOpen(String shownAs, RuntimeException fault) {
        Throwable cause = Objects.requireNonNullElse(fault.getCause(), fault);
        return ProblemException.usage("the store " + shownAs + " could not be opened: " + cause.getMessage());
    }
}
