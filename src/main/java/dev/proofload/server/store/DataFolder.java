package dev.proofload.server.store;

import dev.proofload.server.Settings;
import dev.proofload.text.ProblemException;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** The node's own folder, and the store that its settings name. */
@Singleton
public class DataFolder {
    private final Settings settings;

    DataFolder(Settings settings) {
        this.settings = settings;
    }

    /** Made on first use, for its owner alone. */
    public Path path() {
        Path folder = settings.data().toAbsolutePath().normalize();
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder, permissions("rwx------"));
        } catch (IOException e) {
            throw ProblemException.usage("the data folder " + folder + " could not be made; name another with --data");
        }
    }

    /** Writes or replaces a file that only its owner can read. */
    public Path writeSecret(String name, String text) {
        try {
            Path written = Files.createTempFile(path(), name, ".part", permissions("rw-------"));
            Files.writeString(written, text + "\n", StandardOpenOption.SYNC);
            return Files.move(written, path().resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw ProblemException.of(path().resolve(name).toString(), e);
        }
    }

    private static FileAttribute<?>[] permissions(String mode) {
        return FileSystems.getDefault().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }

    @Produces
    @Singleton
    Database open() {
        if (settings.database().isEmpty()) {
            settings.restore().ifPresent(backup -> Stores.restore(backup, path()));
            return Stores.embedded(path());
        }
        if (settings.restore().isPresent()) {
            throw ProblemException.usage("--restore is for the embedded store; restore PostgreSQL with pg_restore");
        }
        return Stores.postgresql(
                settings.database().get(), settings.databasePassword().orElse(null));
    }

    void close(@Disposes Database database) {
        database.close();
    }
}
