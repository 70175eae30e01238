package dev.proofload.server;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** What the operator chose. The options of {@code proofload serve} set these. */
@ConfigMapping(prefix = "proofload.serve")
public interface Settings {
    @WithDefault("proofload-data")
    Path data();

    /** The JDBC URL of a PostgreSQL database. Without one, the store is a file in the data folder. */
    Optional<String> database();

    Optional<String> databasePassword();

    /** Packs that apply to every design. */
    Optional<List<String>> require();

    /** A folder whose packs lie on top of the built-in ones. */
    Optional<Path> rules();

    /** Lifts each demand for a second person. */
    @WithDefault("false")
    boolean onePerson();

    @WithDefault("64")
    int maxBodyMib();

    /** How many submissions may be unfinished at once. */
    @WithDefault("1000")
    int maxQueue();

    /** The time that compiling a draft of the rules and running its cases may take. */
    @WithDefault("90")
    int draftSeconds();

    /** The heap that it may take. */
    @WithDefault("256")
    int draftMib();

    /** A backup to start an empty data folder from. */
    Optional<Path> restore();

    @WithDefault("false")
    boolean newAdminToken();

    /** How often a node says that it is alive. After five missed beats, others take over its work. */
    @WithDefault("PT3S")
    Duration heartbeat();
}
