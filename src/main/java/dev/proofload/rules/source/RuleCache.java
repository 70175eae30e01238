package dev.proofload.rules.source;

import dev.proofload.text.Digest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private final @Nullable String build;

    public RuleCache(@Nullable Path folder) {
        this(folder, PackBundle.inJar().map(PackBundle::build).orElse(null));
    }

    /** Entries of another build are not used, as its allow-list may differ. An unknown build keeps none. */
    RuleCache(@Nullable Path folder, @Nullable String build) {
        this.folder = folder;
        this.build = build;
    }

    /** In {@code $PROOFLOAD_CACHE}, or else the user's cache folder. */
    public static RuleCache usual() {
        return new RuleCache(usualFolder(System.getenv(), System.getProperty("user.home", "")));
    }

    /** None for a user without a home, which Java calls "?": that must not become a folder beside the designs. */
    static @Nullable Path usualFolder(Map<String, String> environment, String userHome) {
        String named = environment.getOrDefault("PROOFLOAD_CACHE", "");
        if (!named.isEmpty()) {
            return Path.of(named);
        }
        String base = environment.getOrDefault("XDG_CACHE_HOME", environment.getOrDefault("LOCALAPPDATA", ""));
        Path caches = base.isEmpty() ? Path.of(environment.getOrDefault("HOME", userHome), ".cache") : Path.of(base);
        return caches.isAbsolute() ? caches.resolve("proofload") : null;
    }

    List<RuleText> get(String digest, Supplier<List<RuleText>> compiler) {
        if (folder == null || build == null) {
            return compiler.get();
        }
        String key = new Digest().add(digest).add(build).hex();
        List<RuleText> rules = read(folder.resolve(key + ENDING), key);
        if (rules == null) {
            rules = compiler.get();
            write(folder, key, rules);
        }
        return rules;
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
