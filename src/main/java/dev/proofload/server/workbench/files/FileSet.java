package dev.proofload.server.workbench.files;

import dev.proofload.rules.source.RuleFiles;
import dev.proofload.text.Digest;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Rules, tables and test cases by path. It is immutable. */
public final class FileSet {
    public static final FileSet EMPTY = new FileSet(Map.of());

    private final SortedMap<String, RuleFiles.File> files;

    private FileSet(Map<String, RuleFiles.File> files) {
        this.files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    }

    public static FileSet of(Map<String, byte[]> contents) {
        var files = new TreeMap<String, RuleFiles.File>();
        contents.forEach((path, bytes) -> files.put(path, new RuleFiles.File(path, bytes)));
        return new FileSet(files);
    }

    public static FileSet of(RuleFiles rules) {
        var contents = new TreeMap<String, byte[]>();
        rules.files().forEach((path, file) -> contents.put(path, file.bytes()));
        return of(contents);
    }

    public SortedMap<String, RuleFiles.File> files() {
        return files;
    }

    public boolean has(String path) {
        return files.containsKey(path);
    }

    public byte @Nullable [] bytes(String path) {
        RuleFiles.File file = files.get(path);
        return file == null ? null : file.bytes();
    }

    /** With the file replaced or, given no content, removed. */
    public FileSet with(String path, byte @Nullable [] content) {
        var changed = new TreeMap<>(files);
        changed.compute(path, (key, old) -> content == null ? null : new RuleFiles.File(path, content));
        return new FileSet(changed);
    }

    public FileSet with(String path, String text) {
        return with(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public FileSet plus(FileSet others) {
        var all = new TreeMap<>(files);
        all.putAll(others.files);
        return new FileSet(all);
    }

    public FileSet where(Predicate<String> path) {
        var kept = new TreeMap<>(files);
        kept.keySet().removeIf(path.negate());
        return new FileSet(kept);
    }

    public FileSet cases() {
        return where(FileSort::isCase);
    }

    /** All but the cases: what judges designs. */
    public RuleFiles rules() {
        return new RuleFiles(where(path -> !FileSort.isCase(path)).files);
    }

    /** With others on top, as {@code --rules} lays them: a pack's rules and cases whole, tables one by one. */
    public FileSet overlaidBy(FileSet added) {
        var folders = new TreeSet<String>();
        added.files.keySet().forEach(path -> folders.add(packFolder(path)));
        return where(path -> path.startsWith("standards/") || !folders.contains(packFolder(path)))
                .plus(added);
    }

    private static String packFolder(String path) {
        int end = path.indexOf('/', path.indexOf('/') + 1);
        return end < 0 ? path : path.substring(0, end);
    }

    /** The paths that were added, removed or changed. */
    public NavigableSet<String> differences(FileSet other) {
        var paths = new TreeSet<>(files.keySet());
        paths.addAll(other.files.keySet());
        paths.removeIf(path -> Arrays.equals(bytes(path), other.bytes(path)));
        return paths;
    }

    public String digest() {
        return new RuleFiles(files).digest();
    }

    /** Tells one state of a file from another; {@code none} if it is not there. */
    public String stamp(String path) {
        byte[] bytes = bytes(path);
        return bytes == null ? "none" : new Digest().add(bytes).hex();
    }
}
