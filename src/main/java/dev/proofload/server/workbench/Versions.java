package dev.proofload.server.workbench;

import dev.proofload.check.Installation;
import dev.proofload.input.Inputs;
import dev.proofload.server.Settings;
import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.rulesets.Activation;
import dev.proofload.server.rulesets.RuleSets;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.server.workbench.files.Merge;
import dev.proofload.text.ProblemException;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.ObserverMethod;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** The history of the rules. Each move of the server's pointer to the active rule set is a version, with its cases. */
@Singleton
public class Versions {
    private static final String CASES = "test-cases";
    private static final RowMapper<Version> VERSION = (row, context) -> new Version(
            row.getLong("id"),
            row.getString("rule_set"),
            row.getString("files"),
            row.getString("built_in"),
            Columns.time(row, "at"),
            row.getString("who"),
            row.getString("reason"),
            optionalId(row, "draft"),
            row.getString("agreed_by"),
            optionalId(row, "restores"));

    private final Database database;
    private final RuleSets ruleSets;
    private final FileSets fileSets;
    private final AuditLog audit;
    private final Settings settings;
    private volatile String builtIn = "";

    Versions(Database database, RuleSets ruleSets, FileSets fileSets, AuditLog audit, Settings settings) {
        this.database = database;
        this.ruleSets = ruleSets;
        this.fileSets = fileSets;
        this.audit = audit;
        this.settings = settings;
    }

    /** After the installation's rules have been stored. */
    void start(@Observes @Priority(ObserverMethod.DEFAULT_PRIORITY + 1) StartupEvent event) {
        FileSet cases = casesIn(Installation.home());
        cases = cases.overlaidBy(settings.rules().map(Versions::casesIn).orElse(FileSet.EMPTY));
        install(FileSet.of(ruleSets.files(ruleSets.installed())).plus(cases));
    }

    void install(FileSet installed) {
        builtIn = fileSets.store(installed);
        database.change(this::adopt);
    }

    private static FileSet casesIn(Path home) {
        var contents = new TreeMap<String, byte[]>();
        try {
            for (Path file : Inputs.filesIn(home.resolve(CASES))) {
                contents.put(home.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        } catch (ProblemException none) {
            return FileSet.EMPTY;
        } catch (IOException e) {
            throw ProblemException.of(home.resolve(CASES).toString(), e);
        }
        return FileSet.of(contents);
    }

    /** Makes versions of the rule sets that an installation activated. Cases that were written here are carried over. */
    private void adopt(Handle handle) {
        List<Map.Entry<Long, String>> orphans = handle.select(
                        "SELECT id, rule_set FROM rule_activation WHERE id NOT IN (SELECT id FROM workbench_version) ORDER BY id")
                .map((row, context) -> Map.entry(row.getLong("id"), row.getString("rule_set")))
                .list();
        FileSet installedCases = fileSets.get(builtIn).cases();
        for (Map.Entry<Long, String> orphan : orphans) {
            FileSet cases = find(handle, orphan.getKey() - 1)
                    .map(before -> Merge.of(
                                    fileSets.get(before.builtIn()).cases(),
                                    files(before).cases(),
                                    installedCases,
                                    "the upgrade")
                            .files())
                    .orElse(installedCases);
            FileSet rules = FileSet.of(ruleSets.files(orphan.getValue()));
            handle.execute(
                    "INSERT INTO workbench_version (id, files, built_in) VALUES (?, ?, ?)",
                    orphan.getKey(),
                    fileSets.store(rules.plus(cases)),
                    fileSets.store(rules.plus(installedCases)));
        }
    }

    /** The digest of the files that this node's installation brings. */
    public String builtIn() {
        return builtIn;
    }

    /** Call it outside a read: another node may just have activated rules that are not yet a version. */
    public Version active() {
        long id = ruleSets.active().id();
        return database.read(handle -> find(handle, id))
                .orElseGet(() -> database.write(handle -> {
                    adopt(handle);
                    return get(id);
                }));
    }

    public Version get(long id) {
        return database.read(handle -> find(handle, id)).orElseThrow(() -> Refusal.notFound("version " + id));
    }

    /** Newest first. */
    public Page<Version> list(Paging paging) {
        return database.read(handle -> all().page(handle, "a.id DESC", paging, VERSION));
    }

    public FileSet files(Version version) {
        return fileSets.get(version.files());
    }

    /** The files of the version before; for the first, its own. */
    public FileSet filesBefore(Version version) {
        return files(version.id() == 1 ? version : get(version.id() - 1));
    }

    /**
     * Makes an earlier version's files active again, as a new version. They were agreed once, so nobody is asked again.
     *
     * @param replacing the version that the caller takes to be active
     */
    public Version rollBack(Caller caller, long id, long replacing, String reason) {
        Version earlier = get(id);
        ruleSets.checker(earlier.ruleSet());
        return database.write(handle -> {
            Version active = active();
            if (active.id() != replacing) {
                throw Refusal.conflict(
                        "rules-moved", "version " + active.id() + " has become active meanwhile; look at it first");
            }
            if (active.files().equals(earlier.files())) {
                throw Refusal.conflict("already-active", "the active version has the same files as version " + id);
            }
            long created = activate(caller, earlier.ruleSet(), active, reason);
            handle.execute(
                    "INSERT INTO workbench_version (id, files, built_in, restores) VALUES (?, ?, ?, ?)",
                    created,
                    earlier.files(),
                    earlier.builtIn(),
                    id);
            Version version = get(created);
            audit.record(caller, "rules.rolled-back", "version " + created, version);
            return version;
        });
    }

    /** Only inside a write. */
    Version publish(Handle handle, Caller caller, Draft draft, String ruleSet, String reason) {
        Version active = active();
        long created = activate(caller, ruleSet, active, reason);
        handle.execute(
                "INSERT INTO workbench_version (id, files, built_in, draft, agreed_by) VALUES (?, ?, ?, ?, ?)",
                created,
                draft.files(),
                draft.upgrade() == null ? active.builtIn() : draft.upgrade(),
                draft.id(),
                draft.agreedBy());
        Version version = get(created);
        audit.record(caller, "rules.published", "version " + created, version);
        return version;
    }

    /** Marked as chosen under the present installation, so that a restart does not undo the choice. */
    private long activate(Caller caller, String ruleSet, Version active, String reason) {
        Activation activation = ruleSets.activate(caller, ruleSet, active.ruleSet(), ruleSets.installed(), reason);
        return activation.id();
    }

    private static Optional<Version> find(Handle handle, long id) {
        return all().where("a.id = ?", id).one(handle, VERSION);
    }

    private static Listing all() {
        return new Listing(
                "a.id, a.rule_set, a.at, a.who, a.reason, v.files, v.built_in, v.draft, v.agreed_by, v.restores",
                "rule_activation a JOIN workbench_version v ON v.id = a.id");
    }

    static @Nullable Long optionalId(ResultSet row, String column) throws SQLException {
        return row.getObject(column) == null ? null : row.getLong(column);
    }
}
