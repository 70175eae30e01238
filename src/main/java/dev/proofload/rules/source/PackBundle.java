package dev.proofload.rules.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The built-in packs as the jar holds them: their files, and their rules already parsed.
 *
 * @param build tells this build of the program from any other, wherever its jar is copied to
 * @param rules by the path of their file
 */
public record PackBundle(String build, RuleFiles files, Map<String, List<RuleText>> rules) {
    static final String RESOURCE = "dev/proofload/rules/source/built-in.packs";

    private static final @Nullable PackBundle IN_JAR = read();

    /** Empty where the classes were compiled without Maven. */
    public static Optional<PackBundle> inJar() {
        return Optional.ofNullable(IN_JAR);
    }

    /** Null unless the file is, byte for byte, the one that was parsed. */
    @Nullable
    List<RuleText> rulesOf(String path, RuleFiles.File file) {
        RuleFiles.File bundled = files.files().get(path);
        return bundled != null && Arrays.equals(bundled.bytes(), file.bytes()) ? rules.get(path) : null;
    }

    private static @Nullable PackBundle read() {
        try (InputStream in = PackBundle.class.getResourceAsStream("/" + RESOURCE)) {
            return in == null ? null : RuleTextCodec.decodeBundle(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
