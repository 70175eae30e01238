package dev.proofload.server.workbench;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.proofload.server.store.Database;
import dev.proofload.server.workbench.files.FileSet;
import jakarta.inject.Singleton;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jdbi.v3.core.Handle;

/** Stores sets of files by digest, never to change. A file that several sets share is stored once. */
@Singleton
public class FileSets {
    private static final int MOST_HELD = 12;

    private final Database database;
    private final Cache<String, FileSet> held =
            Caffeine.newBuilder().maximumSize(MOST_HELD).executor(Runnable::run).build();

    FileSets(Database database) {
        this.database = database;
    }

    /** Returns the digest. */
    String store(FileSet files) {
        String digest = files.digest();
        var stamps = new TreeMap<String, String>();
        files.files().keySet().forEach(path -> stamps.put(path, files.stamp(path)));
        var manifest = new StringBuilder();
        stamps.forEach(
                (path, stamp) -> manifest.append(stamp).append(' ').append(path).append('\n'));
        database.change(handle -> {
            String insert = "INSERT INTO workbench_file_set (digest, manifest) VALUES (?, ?) ON CONFLICT DO NOTHING";
            if (handle.execute(insert, digest, manifest.toString()) == 0) {
                return;
            }
            Set<String> stored =
                    new HashSet<>(handle.createQuery("SELECT stamp FROM workbench_file WHERE stamp IN (<stamps>)")
                            .bindList("stamps", List.copyOf(stamps.values()))
                            .mapTo(String.class)
                            .list());
            stamps.forEach((path, stamp) -> {
                if (stored.add(stamp)) {
                    handle.execute(
                            "INSERT INTO workbench_file (stamp, content) VALUES (?, ?)", stamp, files.bytes(path));
                }
            });
        });
        held.put(digest, files);
        return digest;
    }

    public FileSet get(String digest) {
        FileSet files = held.getIfPresent(digest);
        if (files == null) {
            files = database.read(handle -> load(handle, digest));
            held.put(digest, files);
        }
        return files;
    }

    private static FileSet load(Handle handle, String digest) {
        List<String[]> manifest = handle.select("SELECT manifest FROM workbench_file_set WHERE digest = ?", digest)
                .mapTo(String.class)
                .one()
                .lines()
                .map(line -> line.split(" ", 2))
                .toList();
        var byStamp = new TreeMap<String, byte[]>();
        handle.createQuery("SELECT stamp, content FROM workbench_file WHERE stamp IN (<stamps>)")
                .bindList("stamps", manifest.stream().map(line -> line[0]).toList())
                .map((row, context) -> Map.entry(row.getString("stamp"), row.getBytes("content")))
                .forEach(file -> byStamp.put(file.getKey(), file.getValue()));
        var contents = new TreeMap<String, byte[]>();
        manifest.forEach(line -> contents.put(line[1], byStamp.getOrDefault(line[0], new byte[0])));
        FileSet files = FileSet.of(contents);
        if (!files.digest().equals(digest)) {
            throw new IllegalStateException("the stored files of " + digest + " no longer have that digest");
        }
        return files;
    }
}
