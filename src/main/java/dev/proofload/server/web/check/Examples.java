package dev.proofload.server.web.check;

import dev.proofload.check.Installation;
import dev.proofload.input.InputFormat;
import dev.proofload.server.api.Refusal;
import dev.proofload.server.api.Upload;
import dev.proofload.server.web.Display;
import dev.proofload.text.Node;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The design files in the installation's {@code examples} folder. */
@Singleton
public class Examples {
    private final Path folder = Installation.home().resolve("examples");
    private final List<Example> all = read(folder);

    /** A file, and in a few words what is in it. */
    public record Example(String file, String about) {}

    List<Example> all() {
        return all;
    }

    /** Only a listed name leads to a file. */
    byte[] content(String file) throws IOException {
        if (all.stream().noneMatch(example -> example.file().equals(file))) {
            throw Refusal.notFound("example " + file);
        }
        return Files.readAllBytes(folder.resolve(file));
    }

    private static List<Example> read(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            var examples = new ArrayList<Example>();
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                describe(file).ifPresent(examples::add);
            }
            return List.copyOf(examples);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Nothing for a file that holds no design. */
    private static Optional<Example> describe(Path file) throws IOException {
        String name = file.getFileName().toString();
        if (InputFormat.ofFileName(name) == null) {
            return Optional.empty();
        }
        var designs = new ArrayList<Node.Mapping>();
        try (InputStream bytes = Files.newInputStream(file)) {
            Upload.of(bytes, name, null).read(document -> {
                if (document.root() instanceof Node.Mapping design && design.get("elements") != null) {
                    designs.add(design);
                }
            });
        }
        String count = Display.counting(designs.size(), "design");
        return designs.stream()
                .findFirst()
                .map(first ->
                        new Example(name, designs.size() == 1 ? Objects.toString(first.text("title"), count) : count));
    }
}
