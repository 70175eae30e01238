package dev.proofload.benchmark;

import dev.proofload.check.Installation;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/** A scratch folder, the processes that run in it, and the table of one part. */
final class Bench implements Closeable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    static final String LAUNCHER = Installation.home().resolve("proofload").toString();

    final Path folder = Files.createTempDirectory("proofload-benchmark");

    /** A whole process: how long it took, and what it wrote. */
    record Run(double seconds, long bytes, long lines) {}

    Bench() throws IOException {}

    /** The launcher, with a cache of this part's own. */
    ProcessBuilder proofload(Object... arguments) {
        ProcessBuilder process = command(LAUNCHER, arguments);
        process.environment().put("PROOFLOAD_CACHE", folder.resolve("cache").toString());
        return process;
    }

    static ProcessBuilder command(String program, Object... arguments) {
        return new ProcessBuilder(
                Stream.concat(Stream.of(program), Stream.of(arguments).map(String::valueOf))
                        .toList());
    }

    /** Output goes to a file, which is counted after the clock stops. Only the verdicts PASS and FAIL are expected. */
    Run run(ProcessBuilder process) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        Files.deleteIfExists(output());
        process.redirectOutput(output().toFile()).redirectError(errors.toFile());
        long start = System.nanoTime();
        int status = process.start().waitFor();
        double seconds = secondsSince(start);
        if (status > 1 || (status == 1 && Files.size(errors) > 0)) {
            throw new IOException(process.command() + " ended with status " + status + ": " + Files.readString(errors));
        }
        try (Stream<String> lines = Files.lines(output())) {
            return new Run(seconds, Files.size(output()), lines.count());
        }
    }

    /** What the last run wrote. */
    Path output() {
        return folder.resolve("output");
    }

    static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }

    static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }

    static void table(String... headings) {
        System.out.println("\n| " + String.join(" | ", headings) + " |\n" + "| --- ".repeat(headings.length) + "|");
    }

    static void row(String cells, Object... values) {
        System.out.println("| " + String.format(Locale.ROOT, cells, values) + " |");
    }

    static String against(boolean met, String target) {
        return target + (met ? ": met" : ": **missed**");
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(folder);
    }
}
