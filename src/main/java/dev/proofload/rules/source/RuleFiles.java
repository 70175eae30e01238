package dev.proofload.rules.source;

import dev.proofload.text.Decoding;
import dev.proofload.text.Digest;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The files of a rule set, by their path below a folder that holds {@code rules/} and {@code standards/}.
 */
public final class RuleFiles {
    private static final List<String> FOLDERS = List.of("rules", "standards");
    private static final long LARGEST_FILE = 16 << 20;

    private final SortedMap<String, File> files;

    /** One file, and what to call it in messages. */
    public static final class File {
        private final String shownAs;
        private final byte[] bytes;

        public File(String shownAs, byte[] bytes) {
            this.shownAs = shownAs;
            this.bytes = bytes.clone();
        }

        public String shownAs() {
            return shownAs;
        }

        public byte[] bytes() {
            return bytes.clone();
        }

        public String text() {
            return Decoding.text(shownAs, bytes);
        }
    }

    public RuleFiles(Map<String, File> files) {
        this.files = Collections.unmodifiableSortedMap(new TreeMap<>(files));
    }

    /** Reads a folder's files. In messages, the prefix stands before each path. */
    public static RuleFiles read(Path folder, String prefix) {
        if (FOLDERS.stream().noneMatch(name -> Files.isDirectory(folder.resolve(name)))) {
            throw new ProblemException(Problem.at(
                    new Location(folder.toString(), 0),
                    "rules",
                    "there is no rules/ or standards/ in it; name the folder that holds them"));
        }
        var files = new TreeMap<String, File>();
        for (String name : FOLDERS) {
            if (Files.isDirectory(folder.resolve(name))) {
                readTree(folder, folder.resolve(name), prefix, files);
            }
        }
        return new RuleFiles(files);
    }

    private static void readTree(Path root, Path top, String prefix, Map<String, File> files) {
        try (Stream<Path> tree = Files.walk(top, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : tree.filter(entry -> !Files.isDirectory(entry)).toList()) {
                String path = root.relativize(file).toString().replace('\\', '/');
                if (isClutter(path)) {
                    continue;
                }
                if (Files.size(file) > LARGEST_FILE) {
                    throw new ProblemException(Problem.at(
                            new Location(prefix + path, 0), "too-large", "the file is over 16 MiB; split it"));
                }
                files.put(path, new File(prefix + path, Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            throw ProblemException.of(top.toString(), e);
        } catch (UncheckedIOException e) {
            throw ProblemException.of(top.toString(), new IOException(e.getMessage(), e));
        }
    }

    /** Notes, and what editors and file managers leave behind. */
    private static boolean isClutter(String path) {
        return path.contains("/.")
                || path.contains("/~$")
                || path.endsWith("~")
                || path.endsWith(".md")
                || path.endsWith("/Thumbs.db");
    }

    /** These files with others on top. A pack's rules are replaced whole, tables one by one. */
    public RuleFiles overlaidBy(RuleFiles added) {
        var merged = new TreeMap<>(files);
        for (String path : added.files.keySet()) {
            int packEnd = path.indexOf('/', "rules/".length());
            if (path.startsWith("rules/") && packEnd > 0) {
                merged.keySet().removeIf(known -> known.startsWith(path.substring(0, packEnd + 1)));
            }
        }
        merged.putAll(added.files);
        return new RuleFiles(merged);
    }

    public SortedMap<String, File> files() {
        return files;
    }

    /** Covers every rule, manifest and table. */
    public String digest() {
        var digest = new Digest();
        files.forEach((path, file) -> digest.add(path).add(file.bytes));
        return digest.labelled();
    }
}
