package dev.proofload.server.rulesets;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.proofload.check.Checker;
import dev.proofload.check.Installation;
import dev.proofload.rules.source.RuleCache;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.server.Settings;
import dev.proofload.server.access.Caller;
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
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;

/** Stores rule sets by digest, never to change, and knows which one judges new work on every node. */
@Singleton
public class RuleSets {
    private static final Logger LOG = Logger.getLogger(RuleSets.class);
    private static final int MOST_COMPILED = 4;
    private static final RowMapper<Activation> ACTIVATION = (row, context) -> new Activation(
            row.getLong("id"),
            row.getString("rule_set"),
            row.getString("installed"),
            Columns.time(row, "at"),
            row.getString("who"),
            row.getString("reason"));

    private final Database database;
    private final AuditLog audit;
    private final Settings settings;
    private final Cache<String, Checker> compiled = Caffeine.newBuilder()
            .maximumSize(MOST_COMPILED)
            .executor(Runnable::run)
            .build();
    private volatile String installed = "";

    RuleSets(Database database, AuditLog audit, Settings settings) {
        this.database = database;
        this.audit = audit;
        this.settings = settings;
    }

    /** Stores the installation's own rules. If they are new they become active, unless that would undo an edit. */
    public void install() {
        RuleFiles builtIn = Installation.builtInRules();
        installed = store(settings.rules()
                .map(folder -> builtIn.overlaidBy(RuleFiles.read(folder, folder + "/")))
                .orElse(builtIn));
        database.change(handle -> {
            Activation last = latest(handle).orElse(null);
            if (last != null && last.installed().equals(installed)) {
                return;
            }
            if (last == null
                    || last.digest().equals(last.installed())
                    || last.digest().equals(installed)) {
                point(handle, Caller.SERVER, installed, installed, "installed with Proofload " + Installation.VERSION);
            } else {
                LOG.warnf(
                        "The installed rules have changed to %s. The rules edited here, %s, stay active.",
                        installed, last.digest());
            }
        });
        activeChecker(List.of());
    }

    /** The digest of the rules that this node's installation brings. */
    public String installed() {
        return installed;
    }

    /** Returns the digest. Faulty rules throw {@link ProblemException}, and are not stored. */
    public String store(RuleFiles files) {
        String digest = files.digest();
        if (compiled.getIfPresent(digest) == null) {
            compiled.put(digest, Checker.of(files, RuleCache.usual()));
        }
        database.change(handle -> {
            if (handle.execute("INSERT INTO rule_set (digest) VALUES (?) ON CONFLICT DO NOTHING", digest) == 0) {
                return;
            }
            files.files().forEach((path, file) -> {
                String content = new Digest().add(file.bytes()).labelled();
                handle.execute(
                        "INSERT INTO rule_file (digest, content) VALUES (?, ?) ON CONFLICT DO NOTHING",
                        content,
                        file.bytes());
                handle.execute(
                        "INSERT INTO rule_set_file (rule_set, path, file) VALUES (?, ?, ?)", digest, path, content);
            });
        });
        return digest;
    }

    public RuleFiles files(String digest) {
        var files = new TreeMap<String, RuleFiles.File>();
        database.read(handle -> handle.select(
                                "SELECT s.path, f.content FROM rule_set_file s JOIN rule_file f ON f.digest = s.file WHERE s.rule_set = ?",
                                digest)
                        .map((row, context) -> new RuleFiles.File(row.getString("path"), row.getBytes("content")))
                        .list())
                .forEach(file -> files.put(file.shownAs(), file));
        if (files.isEmpty()) {
            throw Refusal.notFound("rule set " + digest);
        }
        var stored = new RuleFiles(files);
        if (!stored.digest().equals(digest)) {
            throw new IllegalStateException("the stored files of rule set " + digest + " no longer have that digest");
        }
        return stored;
    }

    /** Without any required packs. The last few are kept compiled. Call it outside a write, as compiling is slow. */
    public Checker checker(String digest) {
        Checker known = compiled.getIfPresent(digest);
        if (known != null) {
            return known;
        }
        RuleFiles files = files(digest);
        return compiled.get(digest, unknown -> Checker.of(files, RuleCache.usual()));
    }

    /** Read from the store each time, so that no node lags behind. */
    public Activation active() {
        return database.read(RuleSets::latest).orElseThrow();
    }

    /** What judges new work: the active rules, with the packs that the operator and the caller require. */
    public Checker activeChecker(List<String> alsoRequired) {
        return checker(active().digest()).requiring(required(alsoRequired));
    }

    /** The caller's packs, then the operator's, which come last so that their edition wins. */
    public List<String> required(List<String> alsoRequired) {
        List<String> always = Given.list(settings.require().orElse(List.of()));
        return Stream.concat(alsoRequired.stream().distinct().filter(pack -> !always.contains(pack)), always.stream())
                .toList();
    }

    /**
     * Makes a stored rule set the active one, unless someone else has moved the pointer meanwhile.
     *
     * @param replacing the digest that the caller takes to be active
     * @param basedOn the installed rules that it derives from; see {@link Activation#installed}
     */
    public Activation activate(Caller caller, String digest, String replacing, String basedOn, String reason) {
        checker(digest).requiring(required(List.of()));
        return database.write(handle -> {
            if (!active().digest().equals(replacing)) {
                throw Refusal.conflict(
                        "rules-moved", "the active rules have changed meanwhile; look at them, then try again");
            }
            return point(handle, caller, digest, basedOn, Given.text("reason", reason));
        });
    }

    /** Newest first. */
    public Page<Activation> history(Paging paging) {
        return database.read(handle -> new Listing("*", "rule_activation").page(handle, "id DESC", paging, ACTIVATION));
    }

    private Activation point(Handle handle, Caller caller, String digest, String basedOn, String reason) {
        var activation = new Activation(
                Database.nextId(handle, "rule_activation"), digest, basedOn, Columns.now(), caller.name(), reason);
        handle.execute(
                "INSERT INTO rule_activation (id, rule_set, installed, at, who, reason) VALUES (?, ?, ?, ?, ?, ?)",
                activation.id(),
                digest,
                basedOn,
                activation.at().toEpochMilli(),
                caller.name(),
                reason);
        audit.record(caller, "rules.activated", digest, activation);
        return activation;
    }

    private static Optional<Activation> latest(Handle handle) {
        return handle.select("SELECT * FROM rule_activation ORDER BY id DESC LIMIT 1")
                .map(ACTIVATION)
                .findOne();
    }
}
