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

    /** These cannot be read, but may hold designs: in a folder they are refused, not passed over. */
    private static final String OTHER_WORKBOOKS = "(?i).*\\.(xls|xlsb|ods)";

    private Inputs() {}

    /** Notices, such as of a skipped sheet, are not errors: they leave the results as they are. */
    public static void read(
            List<String> arguments, InputStream standardInput, Consumer<Document> sink, Consumer<Problem> notices) {
        for (String argument : arguments) {
            if (argument.equals(STANDARD_INPUT)) {
                read(standardInput, "<stdin>", "stdin", null, sink, notices);
            } else if (Files.isDirectory(Path.of(argument))) {
                readFolder(Path.of(argument), sink, notices);
            } else {
                read(Path.of(argument), sink, notices);
            }
        }
    }

    /** Without notices. */
    public static void read(List<String> arguments, InputStream standardInput, Consumer<Document> sink) {
        read(arguments, standardInput, sink, notice -> {});
    }

    /** Without notices. */
    public static void read(Path file, Consumer<Document> sink) {
        read(file, sink, notice -> {});
    }

    public static void read(Path file, Consumer<Document> sink, Consumer<Problem> notices) {
        String fileName = String.valueOf(file.getFileName());
        String name = designName(fileName);
        try (InputStream bytes = Files.newInputStream(file)) {
            read(bytes, file.toString(), name, InputFormat.ofFileName(fileName), sink, notices);
        } catch (IOException e) {
            sink.accept(new Document(
                    name, null, ProblemException.of(file.toString(), e).problems()));
        }
    }

    /** Without notices. */
    public static void read(
            InputStream bytes, String file, String name, @Nullable InputFormat format, Consumer<Document> sink) {
        read(bytes, file, name, format, sink, notice -> {});
    }

    /** Input that holds no design is an error of its own: beside other files it would pass unnoticed. */
    public static void read(
            InputStream bytes,
            String file,
            String name,
            @Nullable InputFormat format,
            Consumer<Document> sink,
            Consumer<Problem> notices) {
        boolean[] any = {false};
        Consumer<Document> noting = document -> {
            any[0] = true;
            sink.accept(document);
        };
        try {
            var buffered = new BufferedInputStream(bytes);
            (format == null ? InputFormat.guess(buffered) : format).read(buffered, file, name, noting, notices);
            if (!any[0]) {
                sink.accept(Document.broken(
                        name, Problem.at(new Location(file, 1), "no-designs", "there is no design in it")));
            }
        } catch (IOException e) {
            sink.accept(new Document(name, null, ProblemException.of(file, e).problems()));
        }
    }

    /** What a design without a name is called: its file's name, less the extension. */
    public static String designName(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }

    private static void readFolder(Path folder, Consumer<Document> sink, Consumer<Problem> notices) {
        List<Path> files;
        try {
            files = filesIn(folder);
        } catch (ProblemException e) {
            sink.accept(new Document(folder.toString(), null, e.problems()));
            return;
        }
        files.forEach(file -> read(file, sink, notices));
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
                } else if (InputFormat.ofFileName(name) != null || name.matches(OTHER_WORKBOOKS)) {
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
