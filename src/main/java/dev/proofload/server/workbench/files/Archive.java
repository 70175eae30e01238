package dev.proofload.server.workbench.files;

import dev.proofload.rules.source.RuleFiles;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** A folder for {@code --rules}, as a zip file. */
public final class Archive {
    public static final int MOST_FILES = 2000;
    public static final int MOST_MIB = 16;

    /** The folder may be zipped with its own name on top. */
    private static final Pattern WANTED = Pattern.compile("(?:[^/]+/)??((?:rules|standards|test-cases)/.+)");

    private static final Pattern CLUTTER =
            Pattern.compile("__MACOSX/.*|(.*/)?(\\.[^./][^/]*|~\\$[^/]*|Thumbs\\.db)(/.*)?|.*(~|\\.md)");

    /** The same files give the same bytes. */
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private Archive() {}

    public static byte[] zip(FileSet files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, RuleFiles.File> file : files.files().entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue().bytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Throws {@link ProblemException} if it is too large, holds no rules, or holds a file that would not be read. */
    public static FileSet unzip(InputStream bytes) {
        String name = "the zip file";
        Map<String, byte[]> entries = entries(name, bytes);
        entries.keySet().removeIf(CLUTTER.asMatchPredicate());
        // A folder that is itself named `rules` holds rules/rules/ and rules/standards/.
        boolean wrapped = entries.keySet().stream().allMatch(path -> path.startsWith("rules/"))
                && entries.keySet().stream().anyMatch(path -> path.matches("rules/(rules|standards)/.*"));
        var files = new TreeMap<String, byte[]>();
        entries.forEach((entry, content) -> {
            Matcher wanted = WANTED.matcher(wrapped ? entry.substring("rules/".length()) : entry);
            if (wanted.matches()) {
                FileSort.of(wanted.group(1));
                if (files.put(wanted.group(1), content) != null) {
                    throw refuse(name, "it holds " + wanted.group(1) + " twice; zip one folder");
                }
            }
        });
        if (files.isEmpty()) {
            throw refuse(name, "there is no rules/, standards/ or test-cases/ in it; zip the folder that holds them");
        }
        return FileSet.of(files);
    }

    static Map<String, byte[]> entries(String name, InputStream bytes) {
        var entries = new TreeMap<String, byte[]>();
        int room = MOST_MIB << 20;
        int count = 0;
        try (var zip = new ZipInputStream(bytes)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                byte[] content = zip.readNBytes(room + 1);
                room -= content.length;
                if (room < 0 || ++count > 2 * MOST_FILES) {
                    throw refuse(
                            name, "unpacked, it is over " + MOST_MIB + " MiB or " + MOST_FILES + " files; send less");
                }
                String path = entry.getName().replace('\\', '/').replaceFirst("^\\./", "");
                if (!path.endsWith("/") && !path.isEmpty()) {
                    entries.put(path, content);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw refuse(name, "it cannot be unpacked; save or zip it again");
        }
        return entries;
    }

    private static ProblemException refuse(String name, String message) {
        return new ProblemException(Problem.at(new Location(name, 0), "file", message));
    }
}
