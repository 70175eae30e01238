package dev.proofload.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** A million shells as JSON Lines, through Proofload, Jackson alone and GoRules ZEN, each as a whole process. */
final class Throughput {
    private static final int ELEMENTS = 1_000_000;
    private static final int ROUNDS = 3;
    private static final int COMPARED_DESIGNS = 1000;
    private static final ObjectMapper JSON = new ObjectMapper();

    private Throughput() {}

    static void measure(Bench bench) throws IOException, InterruptedException {
        Bench.table(
                "1,000,000 shells", "Program", "Seconds", "Elements a second", "MB written", "Proofload against it");
        measure(bench, 10);
        measure(bench, 1);
    }

    private static void measure(Bench bench, int shells) throws IOException, InterruptedException {
        Path designs = Shells.jsonLines(bench.folder.resolve("shells.jsonl"), ELEMENTS / shells, shells);
        Path sample = bench.folder.resolve("sample.jsonl");
        var owns = new ArrayList<Bench.Run>();
        var jacksons = new ArrayList<Bench.Run>();
        for (int i = 0; i < ROUNDS; i++) {
            owns.add(bench.run(bench.proofload("check", designs, "--format", "jsonl")));
            Files.write(sample, start(bench.output()));
            jacksons.add(bench.run(Bench.command(
                    Bench.JAVA,
                    "-XX:+UseSerialGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    JacksonPass.class.getName(),
                    designs,
                    sample)));
        }
        Bench.Run own = median(owns);
        row(shells, "Proofload", own, "");

        Bench.Run jackson = median(jacksons);
        double times = own.seconds() / jackson.seconds();
        row(
                shells,
                "Jackson alone",
                jackson,
                String.format(Locale.ROOT, "%.2f times the time; %s", times, Bench.against(times <= 3, "at most 3")));

        Bench.Run zen =
                bench.run(Bench.command("node", Objects.requireNonNull(System.getProperty("benchmark.zen")), designs));
        requireAgreement(start(sample), start(bench.output()));
        double rate = zen.seconds() / own.seconds();
        row(
                shells,
                "GoRules ZEN",
                zen,
                String.format(Locale.ROOT, "%.2f times the rate; %s", rate, Bench.against(rate >= 2, "at least 2")));
    }

    private static Bench.Run median(List<Bench.Run> runs) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(Bench.Run::seconds))
                .toList()
                .get(runs.size() / 2);
    }

    private static void row(int shells, String program, Bench.Run run, String comparison) {
        if (run.lines() * shells != ELEMENTS) {
            throw new IllegalStateException(program + " wrote " + run.lines() + " results");
        }
        Bench.row(
                "%d to a design | %s | %.1f | %,.0f | %,d | %s",
                shells, program, run.seconds(), ELEMENTS / run.seconds(), run.bytes() / 1_000_000, comparison);
    }

    private static List<String> start(Path results) throws IOException {
        try (Stream<String> lines = Files.lines(results)) {
            return lines.limit(COMPARED_DESIGNS).toList();
        }
    }

    /** The two engines must have made the same checks, with the same outcome. */
    private static void requireAgreement(List<String> own, List<String> zen) throws IOException {
        for (int i = 0; i < own.size(); i++) {
            JsonNode one = JSON.readTree(own.get(i));
            JsonNode other = JSON.readTree(zen.get(i));
            boolean same = Stream.of("rule", "status", "verdict")
                    .allMatch(field -> one.findValues(field).equals(other.findValues(field)));
            List<JsonNode> ratios = one.findValues("utilization");
            List<JsonNode> theirs = other.findValues("utilization");
            for (int k = 0; same && k < ratios.size(); k++) {
                same = Math.abs(ratios.get(k).asDouble() / theirs.get(k).asDouble() - 1) < 1e-9;
            }
            if (!same) {
                throw new IllegalStateException("ZEN disagrees on " + one.get("design"));
            }
        }
    }
}
