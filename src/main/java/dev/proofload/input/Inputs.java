package dev.proofload.input;

import dev.proofload.rules.source.Pack;
import dev.proofload.text.Document;
import dev.proofload.text.Location;
import dev.proofload.text.Problem;
import dev.proofload.text.ProblemException;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads files, folders and standard input. What cannot be read becomes a broken document, and the rest goes on. */
public final class Inputs {
    public static final String STANDARD_INPUT = "-";

    private Inputs() {}

    public static void read(List<String> arguments, InputStream standardInput, Consumer<Document> sink) {
        for (String argument : arguments) {
            if (argument.equals(STANDARD_INPUT)) {
                read(standardInput, "<stdin>", "stdin", null, sink);
            } else if (Files.isDirectory(Path.of(argument))) {
                readFolder(Path.of(argument), sink);
            } else {
                read(Path.of(argument), sink);
            }
        }
    }

    public static void read(Path file, Consumer<Document> sink) {
        String fileName = String.valueOf(file.getFileName());
        String name = fileName.replaceFirst("(?<=.)\\.[^.]*$", "");
        try (InputStream bytes = Files.newInputStream(file)) {
            read(bytes, file.toString(), name, InputFormat.ofFileName(fileName), sink);
        } catch (IOException e) {
            sink.accept(new Document(
                    name, null, ProblemException.of(file.toString(), e).problems()));
        }
    }

    /** Input that holds no design is an error of its own: beside other files it would pass unnoticed. */
    public static void read(
            InputStream bytes, String file, String name, @Nullable InputFormat format, Consumer<Document> sink) {
        boolean[] any = {false};
        try {
            var buffered = new BufferedInputStream(bytes);
            (format == null ? InputFormat.guess(buffered) : format).read(buffered, file, name, document -> {
                any[0] = true;
                sink.accept(document);
            });
            if (!any[0]) {
                sink.accept(Document.broken(
                        name, Problem.at(new Location(file, 1), "no-designs", "there is no design in it")));
            }
        } catch (IOException e) {
            sink.accept(new Document(name, null, ProblemException.of(file, e).problems()));
        }
    }

    private static void readFolder(Path folder, Consumer<Document> sink) {
        List<Path> files;
        try {
            files = filesIn(folder);
        } catch (ProblemException e) {
            sink.accept(new Document(folder.toString(), null, e.problems()));
            return;
        }
        files.forEach(file -> read(file, sink));
    }

    /** In name order and at any depth, but for hidden files and folders of packs. Throws if there are none. */
    public static List<Path> filesIn(Path folder) {
        var files = new ArrayList<Path>();
        collect(folder, files, new HashSet<>());
        if (files.isEmpty()) {
            String message = "the folder holds no file that ends in " + String.join(", ", InputFormat.allExtensions());
            throw new ProblemException(Problem.at(new Location(folder.toString(), 0), "no-designs", message));
        }
        return files;
    }

    private static void collect(Path folder, List<Path> files, Set<Path> visited) {
        try (Stream<Path> listing = Files.list(folder)) {
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            boolean holdsPacks = holdsPacks(folder);
            for (Path entry : listing.sorted().toList()) {
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(".")
                        || name.startsWith("~$")
                        || (holdsPacks && name.matches("rules|standards|test-cases"))) {
                    continue;
                }
                if (Files.isDirectory(entry)) {
                    collect(entry, files, visited);
                } else if (InputFormat.ofFileName(name) != null) {
                    files.add(entry);
                }
            }
        } catch (IOException e) {
            throw ProblemException.of(folder.toString(), e);
        }
    }

    private static boolean holdsPacks(Path folder) throws IOException {
        if (!Files.isDirectory(folder.resolve("rules"))) {
            return false;
        }
        try (Stream<Path> packs = Files.list(folder.resolve("rules"))) {
            return packs.anyMatch(pack -> Files.exists(pack.resolve(Pack.MANIFEST)));
        }
    }
}
