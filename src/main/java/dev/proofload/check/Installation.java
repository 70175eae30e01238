package dev.proofload.check;

import dev.proofload.rules.source.Pack;
import dev.proofload.rules.source.PackBundle;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** This copy of Proofload: its version, and the folder that holds its built-in packs. */
public final class Installation {
    public static final String VERSION = readVersion();

    private static final String HOME = "proofload.home";

    private Installation() {}

    /** The folder named by the property {@code proofload.home}, or else the nearest one above the code with rules in it. */
    public static Path home() {
        String named = System.getProperty(HOME);
        if (named != null) {
            return Path.of(named);
        }
        try {
            Path code = Path.of(Installation.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            for (Path folder = code; folder != null; folder = folder.getParent()) {
                if (Files.isDirectory(folder.resolve("rules").resolve(Pack.METHOD))) {
                    return folder;
                }
            }
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        throw ProblemException.usage(
                "the built-in packs were not found; set -Dproofload.home to the folder that holds rules/");
    }

    /** Those in the folder that {@code proofload.home} names, or else the jar's own. */
    public static RuleFiles builtInRules() {
        if (System.getProperty(HOME) == null) {
            return PackBundle.inJar().map(PackBundle::files).orElseGet(() -> RuleFiles.read(home(), ""));
        }
        return RuleFiles.read(home(), "");
    }

    private static String readVersion() {
        try (InputStream in = Objects.requireNonNull(Installation.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
