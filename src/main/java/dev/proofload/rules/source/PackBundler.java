package dev.proofload.rules.source;

import dev.proofload.text.Digest;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The step of the build that writes the {@link PackBundle}. */
public final class PackBundler {
    private PackBundler() {}

    /** Takes the project's folder, and that of its compiled classes. */
    public static void main(String[] arguments) throws IOException {
        Path project = Path.of(arguments[0]);
        Path classes = Path.of(arguments[1]);
        Path resource = classes.resolve(PackBundle.RESOURCE);
        // The last build's may be in another form, which could not be read.
        Files.deleteIfExists(resource);
        PackBundle bundle = bundle(build(project.resolve("pom.xml"), classes), RuleFiles.read(project, ""));
        Files.write(resource, RuleTextCodec.encode(bundle));
    }

    static PackBundle bundle(String build, RuleFiles files) {
        var rules = new TreeMap<String, List<RuleText>>();
        files.files().forEach((path, file) -> {
            try {
                if (PackSet.holdsRules(path)) {
                    rules.put(path, PackSet.parse(Map.of(path, file)));
                }
            } catch (ProblemException ignored) {
                // Left unparsed, so that each run reports the fault as one of the rules, not of the build.
            }
        });
        return new PackBundle(build, files, rules);
    }

    /** Covers the code, and through the POM the versions of Drools' parsers. */
    static String build(Path pom, Path classes) throws IOException {
        var digest = new Digest().add(Files.readAllBytes(pom));
        try (Stream<Path> tree = Files.walk(classes)) {
            for (Path file : tree.filter(path -> path.toString().endsWith(".class"))
                    .sorted()
                    .toList()) {
                digest.add(Files.readAllBytes(file));
            }
        }
        return digest.hex();
    }
}
