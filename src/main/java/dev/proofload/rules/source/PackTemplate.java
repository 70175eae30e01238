package dev.proofload.rules.source;

import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The first files of a user's pack: a manifest, a rule, its table and its cases. */
public final class PackTemplate {
    private static final Map<String, String> TEMPLATES = Map.of(
            "rules/PACK/pack.yaml", "pack.yaml",
            "rules/PACK/shells.drl", "shells.drl",
            "standards/PACK/least-walls.csv", "least-walls.csv",
            "test-cases/PACK/shells.yaml", "shells.yaml");

    private PackTemplate() {}

    /** By path. Throws {@link ProblemException} for a name that no pack can have. */
    public static Map<String, byte[]> files(String name) throws IOException {
        if (!Pack.NAME.matcher(name).matches()) {
            throw ProblemException.usage("a pack's name is lower-case words joined by hyphens, such as acme-vessels");
        }
        var files = new TreeMap<String, byte[]>();
        for (Map.Entry<String, String> template : TEMPLATES.entrySet()) {
            try (InputStream in =
                    Objects.requireNonNull(PackTemplate.class.getResourceAsStream("new-pack/" + template.getValue()))) {
                String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("PACK", name);
                files.put(template.getKey().replace("PACK", name), text.getBytes(StandardCharsets.UTF_8));
            }
        }
        return files;
    }
}
