package dev.proofload.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Types;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.sql.DataSource;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.argument.AbstractArgumentFactory;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.config.ConfigRegistry;
import org.jdbi.v3.core.statement.SqlStatements;
import org.jspecify.annotations.Nullable;

/**
 * Runs SQL that both databases understand. Writers take turns, across all nodes, so what a writer has read stays true
 * until it commits. A call made inside another joins it.
 */
public final class Database implements AutoCloseable {
    private static final long WRITERS_LOCK = 0x70726f6f666cL;

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final boolean embedded;
    /** Queues this node's writers fairly, and before they take a connection. */
    private final ReentrantLock turn = new ReentrantLock(true);

    @SuppressWarnings("ThreadLocalUsage") // a transaction belongs to one database
    private final ThreadLocal<Transaction> current = new ThreadLocal<>();

    private record Transaction(Handle handle, boolean writes, Set<Runnable> afterCommit) {}

    Database(HikariDataSource pool, boolean embedded) {
        this.pool = pool;
        this.embedded = embedded;
        jdbi = Jdbi.create(pool).registerArgument(new StorableText());
        // Statements' arguments hold secrets and whole designs, which do not belong in a log.
        jdbi.getConfig(org.jdbi.v3.core.statement.StatementExceptions.class)
                .setMessageRendering(org.jdbi.v3.core.statement.StatementExceptions.MessageRendering.NONE);
        jdbi.getConfig(SqlStatements.class).setUnusedBindingAllowed(true);
    }

    /** All its queries see the store as it was at one moment. */
    public <T extends @Nullable Object> T read(Function<Handle, T> work) {
        Transaction joined = current.get();
        return joined == null ? transaction(false, work) : work.apply(joined.handle());
    }

    /** All of it happens, or none. Keep it short: check designs and call other systems outside. */
    public <T extends @Nullable Object> T write(Function<Handle, T> work) {
        Transaction joined = current.get();
        if (joined != null) {
            if (!joined.writes()) {
                throw new IllegalStateException("a write inside a read");
            }
            return work.apply(joined.handle());
        }
        turn.lock();
        try {
            return transaction(true, work);
        } finally {
            turn.unlock();
        }
    }

    /** A {@link #write} without a result. */
    public void change(Consumer<Handle> work) {
        write(handle -> {
            work.accept(handle);
            return true;
        });
    }

    /** Only inside a write. The same action, given twice, runs once. */
    public void afterCommit(Runnable action) {
        Objects.requireNonNull(current.get()).afterCommit().add(action);
    }

    /** Only inside a write, for a table whose rows are never deleted. */
    public static long nextId(Handle handle, String table) {
        return handle.createQuery("SELECT COALESCE(MAX(id), 0) + 1 FROM " + table)
                .mapTo(Long.class)
                .one();
    }

    private <T extends @Nullable Object> T transaction(boolean writes, Function<Handle, T> work) {
        var afterCommit = new LinkedHashSet<Runnable>();
        T result;
        try (Handle handle = jdbi.open()) {
            boolean committed = false;
            try {
                begin(handle, writes);
                current.set(new Transaction(handle, writes, afterCommit));
                result = work.apply(handle);
                handle.execute("COMMIT");
                committed = true;
            } finally {
                current.remove();
                if (!committed) {
                    rollBack(handle);
                }
            }
        }
        afterCommit.forEach(Runnable::run);
        return result;
    }

    /** In SQL, as JDBC cannot tell SQLite whether a transaction will write. */
    private void begin(Handle handle, boolean writes) {
        if (embedded) {
            handle.execute(writes ? "BEGIN IMMEDIATE" : "BEGIN");
        } else if (writes) {
            handle.execute("BEGIN ISOLATION LEVEL READ COMMITTED");
            handle.execute("SELECT pg_advisory_xact_lock(?)", WRITERS_LOCK);
        } else {
            handle.execute("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
        }
    }

    private void rollBack(Handle handle) {
        try {
            handle.execute("ROLLBACK");
        } catch (org.jdbi.v3.core.JdbiException unknownState) {
            pool.evictConnection(handle.getConnection());
        }
    }

    /** Writes a consistent copy of the embedded store to a new file, while work goes on. */
    public void copyTo(Path file) {
        jdbi.useHandle(handle -> handle.execute("VACUUM INTO ?", file.toString()));
    }

    public boolean embedded() {
        return embedded;
    }

    public DataSource dataSource() {
        return pool;
    }

    @Override
    public void close() {
        pool.close();
    }

    /** Text as it will be read back: PostgreSQL refuses NUL, and neither database keeps half a surrogate pair. */
    public static String storable(String text) {
        return new String(text.getBytes(UTF_8), UTF_8).replace('\0', '\uFFFD');
    }

    private static final class StorableText extends AbstractArgumentFactory<String> {
        StorableText() {
            super(Types.VARCHAR);
        }

        @Override
        protected Argument build(String text, ConfigRegistry config) {
            return (position, statement, context) -> statement.setString(position, storable(text));
        }
    }
}
