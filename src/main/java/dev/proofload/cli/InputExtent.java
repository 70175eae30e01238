package dev.proofload.cli;

import dev.proofload.input.Inputs;
import dev.proofload.text.Location;
import dev.proofload.text.ProblemException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** How far through a run's files a place is. Designs are streamed, so their number is not known beforehand. */
final class InputExtent {
    private final Map<String, Long> bytesBefore = new HashMap<>();
    private long bytes;
    private String countedFile = "";
    private long countedLines;

    InputExtent(List<Path> files) {
        for (Path file : files) {
            bytesBefore.putIfAbsent(file.toString(), bytes);
            bytes += file.toFile().length();
        }
    }

    /** The files that these arguments name, in the order in which they are read. */
    static List<Path> files(List<String> arguments) {
        var files = new ArrayList<Path>();
        arguments.stream()
                .filter(argument -> !argument.equals(Inputs.STANDARD_INPUT))
                .map(Path::of)
                .forEach(path -> files.addAll(Files.isDirectory(path) ? filesIn(path) : List.of(path)));
        return files;
    }

    private static List<Path> filesIn(Path folder) {
        try {
            return Inputs.filesIn(folder);
        } catch (ProblemException reportedByTheCheck) {
            return List.of();
        }
    }

    /** Unknown in a pipe, which cannot be read twice, and in a lone workbook, which has no lines to count. */
    OptionalDouble shareBefore(Location place) {
        Long before = bytesBefore.get(place.file());
        if (before == null || bytes == 0 || !Files.isRegularFile(Path.of(place.file()))) {
            return OptionalDouble.empty();
        }
        if (place.file().toLowerCase(Locale.ROOT).matches(".*\\.xls.")) {
            return bytesBefore.size() == 1 ? OptionalDouble.empty() : OptionalDouble.of((double) before / bytes);
        }
        Path file = Path.of(place.file());
        try {
            if (!countedFile.equals(place.file())) {
                countedLines = lineEnds(file);
                countedFile = place.file();
            }
            double within = Math.min(1, (double) place.line() / (countedLines + 1));
            return OptionalDouble.of(Math.min(1, (before + within * Files.size(file)) / bytes));
        } catch (IOException reportedByTheCheck) {
            return OptionalDouble.empty();
        }
    }

    private static long lineEnds(Path file) throws IOException {
        long count = 0;
        var block = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(block); read > 0; read = in.read(block)) {
                for (int i = 0; i < read; i++) {
                    count += block[i] == '\n' ? 1 : 0;
                }
            }
        }
        return count;
    }
}
