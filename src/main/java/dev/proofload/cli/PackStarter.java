package dev.proofload.cli;

import dev.proofload.check.Installation;
import dev.proofload.rules.source.Pack;
import dev.proofload.rules.source.PackTemplate;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Writes the first files of a user's pack. It never overwrites one. */
final class PackStarter {
    private PackStarter() {}

    static List<Path> create(String name, Path folder) throws IOException {
        Map<String, byte[]> files = PackTemplate.files(name);
        if (Files.exists(Installation.home().resolve("rules").resolve(name))) {
            throw ProblemException.usage(
                    name + " is a built-in pack; choose another name, or edit it with `proofload rules copy`");
        }
        return write(files, folder);
    }

    static List<Path> copy(Pack pack, Path folder) throws IOException {
        var files = new TreeMap<String, byte[]>();
        Installation.builtInRules().files().forEach((path, file) -> {
            if (path.split("/", -1)[1].equals(pack.name())) {
                files.put(path, file.bytes());
            }
        });
        return write(files, folder);
    }

    private static List<Path> write(Map<String, byte[]> files, Path folder) {
        List<Path> targets = files.keySet().stream().map(folder::resolve).toList();
        targets.stream().filter(Files::exists).findFirst().ifPresent(taken -> {
            throw ProblemException.usage(taken + " is already there; name another folder");
        });
        files.forEach((path, bytes) -> {
            Path target = folder.resolve(path);
            try {
                Files.createDirectories(Objects.requireNonNull(target.getParent()));
                Files.write(target, bytes);
            } catch (IOException e) {
                throw ProblemException.of(target.toString(), e);
            }
        });
        return targets;
    }
}
