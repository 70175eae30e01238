package dev.proofload.server.jobs;

import com.github.kagkarlsson.scheduler.jdbc.DefaultJdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.JdbcCustomization;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import jakarta.inject.Singleton;
import java.time.Instant;
import org.jdbi.v3.core.argument.Argument;

/** The queue of durable work. */
@Singleton
public class Jobs {
    /** For short work that someone waits for. */
    public static final int URGENT = 100;
    /** Behind the start of a submission, and ahead of the bulk of a large one. */
    public static final int ORDINARY = 50;
    /** For long work, which gives way to all else. */
    public static final int BACKGROUND = 0;

    private final Database database;
    private final JdbcCustomization dialect;
    private volatile Runnable wake = () -> {};

    Jobs(Database database) {
        this.database = database;
        dialect = database.embedded() ? new Sqlite() : new PostgreSqlJdbcCustomization(false, true);
    }

    /**
     * Joins the caller's write, so the work is queued exactly if that commits; db-scheduler's own client cannot. Work
     * that is already queued or running under this id is left as it is.
     */
    public void enqueue(String job, String id, int priority) {
        Instant now = Columns.now();
        Argument due = (position, statement, context) -> dialect.setInstant(statement, position, now);
        database.change(handle -> {
            handle.createUpdate("""
                            INSERT INTO scheduled_tasks (task_name, task_instance, execution_time, picked, version, priority)
                            VALUES (?, ?, ?, FALSE, 1, ?) ON CONFLICT DO NOTHING""")
                    .bind(0, job)
                    .bind(1, id)
                    .bind(2, due)
                    .bind(3, priority)
                    .execute();
            database.afterCommit(wake);
        });
    }

    JdbcCustomization dialect() {
        return dialect;
    }

    void onEnqueue(Runnable action) {
        wake = action;
    }

    private static final class Sqlite extends DefaultJdbcCustomization {
        Sqlite() {
            super(true);
        }

        @Override
        public String getQueryLimitPart(int limit) {
            return " LIMIT " + limit;
        }
    }
}
