package dev.proofload.rules.source;

import dev.proofload.text.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps compiled rule text on disk by digest, which spares a later run Drools' parsers. An entry is moved into place
 * whole and carries its own checksum, so concurrent runs are safe and a damaged entry is rebuilt.
 */
public final class RuleCache {
    public static final RuleCache NONE = new RuleCache(null);

    private static final int MOST_ENTRIES = 20;
    private static final int CHECKSUM_LENGTH = 64;
    private static final String ENDING = ".rules";

    private final @Nullable Path folder;

    public RuleCache(@Nullable Path folder) {
        this.folder = folder;
    }

    /** In {@code $PROOFLOAD_CACHE}, or else the user's cache folder. */
    public static RuleCache usual() {
        String named = System.getenv("PROOFLOAD_CACHE");
        if (named != null && !named.isEmpty()) {
            return new RuleCache(Path.of(named));
        }
        String base = Objects.toString(System.getenv("XDG_CACHE_HOME"), "");
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home", ""));
        return new RuleCache((base.isEmpty() ? Path.of(home, ".cache") : Path.of(base)).resolve("proofload"));
    }

    List<RuleText> get(String digest, Supplier<List<RuleText>> compiler) {
        if (folder == null) {
            return compiler.get();
        }
        String key = new Digest().add(digest).add(build()).hex();
        List<RuleText> rules = read(folder.resolve(key + ENDING), key);
        if (rules == null) {
            rules = compiler.get();
            write(folder, key, rules);
        }
        return rules;
    }

    /** Tells one build of the program from another, whose allow-list may differ. */
    private static String build() {
        try {
            var connection = Objects.requireNonNull(RuleCache.class.getResource("RuleCache.class"))
                    .openConnection();
            try (InputStream code = connection.getInputStream()) {
                return connection.getLastModified() + ":" + code.available();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable List<RuleText> read(Path entry, String key) {
        try (InputStream in = Files.newInputStream(entry)) {
            String checksum = new String(in.readNBytes(CHECKSUM_LENGTH), StandardCharsets.US_ASCII);
            byte[] body = in.readAllBytes();
            return checksum.equals(new Digest().add(key).add(body).hex()) ? RuleTextCodec.decode(body) : null;
        } catch (IOException missing) {
            return null;
        }
    }

    private static void write(Path folder, String key, List<RuleText> rules) {
        try {
            byte[] body = RuleTextCodec.encode(rules);
            Path temporary = Files.createTempFile(Files.createDirectories(folder), key, ENDING + ".part");
            try (OutputStream out = Files.newOutputStream(temporary)) {
                out.write(new Digest().add(key).add(body).hex().getBytes(StandardCharsets.US_ASCII));
                out.write(body);
            }
            Files.move(temporary, folder.resolve(key + ENDING), StandardCopyOption.ATOMIC_MOVE);
            prune(folder);
        } catch (IOException ignored) {
            // A cache that cannot be written costs only time.
        }
    }

    private static void prune(Path folder) throws IOException {
        var ages = new HashMap<Path, FileTime>();
        try (var entries = Files.newDirectoryStream(folder, "*.{rules,rules.part}")) {
            for (Path entry : entries) {
                ages.put(entry, Files.getLastModifiedTime(entry));
            }
        }
        for (var old : ages.entrySet().stream()
                .sorted(Map.Entry.<Path, FileTime>comparingByValue().reversed())
                .skip(MOST_ENTRIES)
                .toList()) {
            Files.deleteIfExists(old.getKey());
        }
    }
}
