package dev.proofload.server.workbench;

import dev.proofload.server.access.Caller;
import dev.proofload.server.api.Given;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.audit.AuditLog;
import dev.proofload.server.store.Columns;
import dev.proofload.server.store.Database;
import dev.proofload.server.store.Listing;
import dev.proofload.server.store.Page;
import dev.proofload.server.store.Paging;
import dev.proofload.server.workbench.files.Archive;
import dev.proofload.server.workbench.files.FileDiff;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.server.workbench.files.FileSort;
import dev.proofload.server.workbench.files.Grid;
import dev.proofload.server.workbench.files.Merge;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jspecify.annotations.Nullable;

/** Starts, edits and closes drafts. A draft may hold anything, broken rules too: it judges nothing. */
@Singleton
public class Drafts {
    public static final int LARGEST_FILE_MIB = 1;

    private static final byte[] ZIP_MARK = {'P', 'K', 3, 4};
    private static final RowMapper<Draft> DRAFT = (row, context) -> new Draft(
            row.getLong("id"),
            row.getString("title"),
            Draft.DraftState.valueOf(row.getString("state")),
            row.getLong("base"),
            row.getString("base_files"),
            row.getString("files"),
            row.getString("upgrade"),
            row.getString("editors").lines().toList(),
            Columns.time(row, "changed_at"),
            row.getString("notes").lines().toList(),
            row.getString("agreed_by"),
            Versions.optionalId(row, "version"));

    private final Database database;
    private final Versions versions;
    private final FileSets fileSets;
    private final AuditLog audit;

    Drafts(Database database, Versions versions, FileSets fileSets, AuditLog audit) {
        this.database = database;
        this.versions = versions;
        this.fileSets = fileSets;
        this.audit = audit;
    }

    public Draft get(long id) {
        return database.read(handle -> all().where("id = ?", id).one(handle, DRAFT))
                .orElseThrow(() -> Refusal.notFound("draft " + id));
    }

    /** Newest first. */
    public Page<Draft> list(Draft.@Nullable DraftState state, Paging paging) {
        return database.read(handle -> all().whereGiven("state = ?", state == null ? null : state.name())
                .page(handle, "id DESC", paging, DRAFT));
    }

    public FileSet files(Draft draft) {
        return fileSets.get(draft.files());
    }

    public FileSet baseFiles(Draft draft) {
        return fileSets.get(draft.baseFiles());
    }

    public List<FileDiff> diff(Draft draft) {
        return FileDiff.between(baseFiles(draft), files(draft));
    }

    /** From the active version, with these files on top as {@code --rules} would lay them. */
    public Draft start(Caller caller, @Nullable String title, FileSet imported) {
        Version base = versions.active();
        imported.files().forEach((path, file) -> refuseLarge(path, file.bytes()));
        return create(caller, title, base, new Merge(versions.files(base).overlaidBy(imported), List.of()), null);
    }

    /** From the active version, with what the installation's built-in packs have gained merged in. */
    public Draft startUpgrade(Caller caller, @Nullable String title) {
        Version base = versions.active();
        String builtIn = versions.builtIn();
        if (base.builtIn().equals(builtIn)) {
            throw Refusal.conflict(
                    "no-upgrade", "the active version already derives from the built-in packs as they are");
        }
        Merge merge =
                Merge.of(fileSets.get(base.builtIn()), versions.files(base), fileSets.get(builtIn), "the upgrade");
        return create(caller, title, base, merge, builtIn);
    }

    private Draft create(Caller caller, @Nullable String title, Version base, Merge start, @Nullable String upgrade) {
        String name = Given.name("title", title).strip();
        return database.write(handle -> {
            long id = Database.nextId(handle, "workbench_draft");
            handle.execute(
                    """
                    INSERT INTO workbench_draft (id, title, state, base, base_files, files, upgrade, editors, changed_at, notes)
                    VALUES (?, ?, 'OPEN', ?, ?, ?, ?, ?, ?, ?)""",
                    id,
                    name,
                    base.id(),
                    base.files(),
                    store(start.files()),
                    upgrade,
                    oneLine(caller.name()),
                    Columns.now().toEpochMilli(),
                    String.join("\n", start.notes()));
            Draft draft = get(id);
            audit.record(caller, "draft.started", draft.subject(), draft);
            return draft;
        });
    }

    /**
     * Replaces a file or, given no content, removes it.
     *
     * @param seen the {@link FileSet#stamp} of the file that the caller began from; absent to replace whatever is there
     */
    public Draft save(Caller caller, long id, String path, byte @Nullable [] content, @Nullable String seen) {
        return database.write(handle -> {
            Draft draft = open(id);
            FileSet before = files(draft);
            if (content == null && !before.has(path)) {
                throw Refusal.notFound("file " + path + " in draft " + id);
            }
            if (content != null) {
                refuseNewOddity(before, path);
                refuseLarge(path, content);
            }
            FileSet after = before.with(path, content);
            if (after.stamp(path).equals(before.stamp(path))) {
                return draft;
            }
            if (seen != null && !seen.equals(before.stamp(path))) {
                throw new Refusal(
                        412,
                        "file-moved",
                        path + " has changed since you opened it; open it again, and redo your change there");
            }
            change(handle, draft, after);
            if (draft.editors().stream().noneMatch(caller::is)) {
                List<String> editors = Stream.concat(draft.editors().stream(), Stream.of(oneLine(caller.name())))
                        .toList();
                handle.execute("UPDATE workbench_draft SET editors = ? WHERE id = ?", String.join("\n", editors), id);
            }
            audit.record(
                    caller,
                    content == null ? "draft.file-removed" : "draft.file-saved",
                    draft.subject(),
                    Map.of("path", path, "files", after.digest()));
            return get(id);
        });
    }

    /** Adds files, all or none, and replaces nothing. */
    public void add(Caller caller, long id, Map<String, byte[]> files) {
        database.change(handle -> files.forEach((path, content) -> {
            if (files(get(id)).has(path)) {
                throw Refusal.conflict("file-exists", "the draft already has " + path + "; choose another name");
            }
            save(caller, id, path, content, null);
        }));
    }

    /** As {@link #save}. A workbook that is sent for a table in CSV is converted. */
    public Draft upload(Caller caller, long id, String path, InputStream bytes, @Nullable String seen)
            throws IOException {
        byte[] content = bytes.readNBytes((LARGEST_FILE_MIB << 20) + 1);
        refuseLarge(path, content);
        boolean zipped = Arrays.mismatch(content, ZIP_MARK) == ZIP_MARK.length;
        if (FileSort.isGrid(path) && (zipped || FileSort.isWorkbook(path))) {
            Grid grid = Grid.ofWorkbook(path, content);
            content = FileSort.isWorkbook(path)
                    ? content
                    : grid.contentFor(path, files(get(id)).files().get(path));
        }
        return save(caller, id, path, content, seen);
    }

    /** Carries the draft's changes over onto the version that is active now. */
    public Draft rebase(Caller caller, long id) {
        return database.write(handle -> {
            Draft draft = open(id);
            Version active = versions.active();
            if (draft.baseFiles().equals(active.files())) {
                return draft;
            }
            Merge merge = Merge.of(baseFiles(draft), versions.files(active), files(draft), "the draft");
            change(handle, draft, merge.files());
            handle.execute(
                    "UPDATE workbench_draft SET base = ?, base_files = ?, notes = ? WHERE id = ?",
                    active.id(),
                    active.files(),
                    String.join("\n", merge.notes()),
                    id);
            Draft rebased = get(id);
            audit.record(caller, "draft.rebased", draft.subject(), rebased);
            return rebased;
        });
    }

    public Draft discard(Caller caller, long id) {
        return database.write(handle -> {
            Draft draft = open(id);
            handle.execute("UPDATE workbench_draft SET state = 'DISCARDED' WHERE id = ?", id);
            audit.record(caller, "draft.discarded", draft.subject(), Map.of("files", draft.files()));
            return get(id);
        });
    }

    Draft open(long id) {
        Draft draft = get(id);
        if (!draft.open()) {
            throw Refusal.conflict("draft-closed", "draft " + id + " is " + draft.state() + "; start a new one");
        }
        return draft;
    }

    private void change(Handle handle, Draft draft, FileSet files) {
        handle.execute(
                "UPDATE workbench_draft SET files = ?, changed_at = ?, agreed_by = NULL WHERE id = ?",
                store(files),
                Columns.now().toEpochMilli(),
                draft.id());
    }

    private String store(FileSet files) {
        long size = files.files().values().stream()
                .mapToLong(file -> file.bytes().length)
                .sum();
        if (files.files().isEmpty() || files.files().size() > Archive.MOST_FILES || size > Archive.MOST_MIB << 20) {
            throw Refusal.invalid("a draft holds from 1 to " + Archive.MOST_FILES + " files, of " + Archive.MOST_MIB
                    + " MiB together");
        }
        return fileSets.store(files);
    }

    /** Two names that differ only in case would be one file in an export on Windows or macOS. */
    private static void refuseNewOddity(FileSet files, String path) {
        if (!files.has(path)) {
            FileSort.of(path);
            if (files.files().keySet().stream().anyMatch(path::equalsIgnoreCase)) {
                throw Refusal.invalid(path + " differs from another file only in case; choose another name");
            }
        }
    }

    private static void refuseLarge(String path, byte[] content) {
        if (content.length > LARGEST_FILE_MIB << 20) {
            throw new Refusal(413, "too-large", path + " is over " + LARGEST_FILE_MIB + " MiB; split it");
        }
    }

    private static String oneLine(String name) {
        return name.replaceAll("[\\r\\n]", " ");
    }

    private static Listing all() {
        return new Listing("*", "workbench_draft");
    }
}
