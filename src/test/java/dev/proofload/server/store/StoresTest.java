package dev.proofload.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.proofload.server.api.Refusal;
import dev.proofload.text.ProblemException;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.io.IOUtils;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("store")
class StoresTest {
    @TempDir
    Path folder;

    private @Nullable EmbeddedPostgres postgres;

    @AfterEach
    void stopPostgres() {
        IOUtils.closeQuietly(postgres);
    }

    @Test
    void dataOfANewerReleaseIsRefused() throws IOException {
        try (Database database = open()) {
            database.change(handle -> handle.execute("""
                    INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                    VALUES (999, '999', 'to come', 'SQL', 'V999__to_come.sql', 1, 'test', 1, TRUE)"""));
        }
        assertThatThrownBy(this::open).isInstanceOf(ProblemException.class).hasMessageContaining("newer release");
    }

    @Test
    void aFailedWriteLeavesNothingAndWritersOfTwoNodesTakeTurns() throws IOException {
        try (Database one = open();
                Database other = open()) {
            one.change(handle -> handle.execute("CREATE TABLE counted (id BIGINT PRIMARY KEY)"));
            Consumer<Handle> count =
                    handle -> handle.execute("INSERT INTO counted VALUES (?)", Database.nextId(handle, "counted"));
            assertThatThrownBy(() -> one.change(handle -> {
                        one.change(count);
                        throw Refusal.invalid("on second thoughts");
                    }))
                    .isInstanceOf(Refusal.class);

            var elsewhere =
                    CompletableFuture.runAsync(() -> IntStream.range(0, 50).forEach(i -> other.change(count)));
            IntStream.range(0, 50).forEach(i -> one.change(count));
            elsewhere.join();

            assertThat(one.read(new Listing("*", "counted")::count)).isEqualTo(100);
        }
    }

    @Test
    void aRestoreTakesOnlyABackupAndReplacesNothing() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.db"));
        assertThatThrownBy(() -> Stores.restore(empty, folder)).hasMessageContaining("empty or damaged");
        assertThat(folder.resolve(Stores.FILE)).doesNotExist();

        Stores.embedded(folder).close();
        assertThatThrownBy(() -> Stores.restore(empty, folder)).hasMessageContaining("already holds a store");
    }

    private Database open() throws IOException {
        if (!Boolean.getBoolean("proofload.test.postgresql")) {
            return Stores.embedded(folder);
        }
        if (postgres == null) {
            postgres = EmbeddedPostgres.start();
        }
        return Stores.postgresql(postgres.getJdbcUrl("postgres", "postgres"), null);
    }
}
