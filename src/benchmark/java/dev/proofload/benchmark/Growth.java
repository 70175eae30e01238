package dev.proofload.benchmark;

import dev.proofload.check.Checker;
import dev.proofload.check.Installation;
import dev.proofload.rules.source.RuleCache;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.text.Document;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A million elements in a small heap, and the cost of ten times the designs, the elements or the rules. */
final class Growth {
    private static final int ROUNDS = 3;
    private static final String RULE = """
            rule "many/limit-%1$d"
                @clause("%1$d") @title("A limit of the wall")
            when
                VesselShell( t : thickness, designPressure > "%1$d Pa" )
            then
                check.require("%1$d um <= t");
            end
            """;

    private Growth() {}

    /** Work whose size is given. It answers with the seconds that it took. */
    private interface Work {
        double seconds(int size) throws IOException, InterruptedException;
    }

    static void measure(Bench bench) throws IOException, InterruptedException {
        Bench.table("1,000,000 shells in a heap of 256 MB", "Seconds");
        inSmallHeap(bench, "JSON Lines", Shells.jsonLines(bench.folder.resolve("shells.jsonl"), 100_000, 10));
        inSmallHeap(bench, "CSV", Shells.csv(bench.folder.resolve("shells.csv"), 100_000, 10));

        Bench.table("Ten times the, as a whole process", "From", "Seconds", "Then", "Times", "Target");
        tenfold(
                "shells in one design",
                10_000,
                size -> bench.run(bench.proofload(
                                "check",
                                Shells.jsonLines(bench.folder.resolve("one.jsonl"), 1, size),
                                "--format",
                                "jsonl"))
                        .seconds());

        Checker checker = Checker.load(List.of());
        shells(checker, 40_000, 10);
        Bench.table("Ten times the, in a warm JVM", "From", "Seconds", "Then", "Times", "Target");
        tenfold("designs, of 10 shells", 2_000, size -> shells(checker, size, 10));
        tenfold("shells in one design", 1_000, size -> shells(checker, 1, size));
        tenfold("shells in one design", 10_000, size -> shells(checker, 1, size));
        tenfold("added rules, to load", 300, size -> {
            long start = System.nanoTime();
            shells(withRules(size), 1, 1);
            return Bench.secondsSince(start);
        });
        tenfold("added rules, to check 2,000 shells", 300, size -> {
            Checker many = withRules(size);
            shells(many, 20, 10);
            return shells(many, 200, 10);
        });
    }

    private static void inSmallHeap(Bench bench, String format, Path designs) throws IOException, InterruptedException {
        ProcessBuilder check = bench.proofload("check", designs, "--format", "jsonl");
        check.environment().put("PROOFLOAD_JAVA_OPTIONS", "-Xmx256m");
        Bench.Run run = bench.run(check);
        if (run.lines() != 100_000) {
            throw new IllegalStateException(format + " gave " + run.lines() + " results");
        }
        Bench.row("%s | %.1f", format, run.seconds());
    }

    private static void tenfold(String what, int size, Work work) throws IOException, InterruptedException {
        work.seconds(size);
        DoubleStream.Builder small = DoubleStream.builder();
        DoubleStream.Builder large = DoubleStream.builder();
        for (int i = 0; i < ROUNDS; i++) {
            small.add(work.seconds(size));
            large.add(work.seconds(10 * size));
        }
        double before = Bench.median(small.build());
        double after = Bench.median(large.build());
        Bench.row(
                "%s | %,d | %.2f | %.2f | %.1f | %s",
                what, size, before, after, after / before, Bench.against(after <= 12 * before, "12"));
    }

    private static double shells(Checker checker, int designs, int shells) throws IOException {
        List<Document> documents = WarmCheck.documents(IntStream.range(0, designs)
                .mapToObj(design -> Shells.json(design, shells))
                .collect(Collectors.joining()));
        System.gc();
        return WarmCheck.seconds(checker, documents.stream());
    }

    /** The built-in packs, and one whose rules all give a finding for every shell. */
    private static Checker withRules(int count) {
        var files = new TreeMap<>(Installation.builtInRules().files());
        Map.of(
                        "rules/many/pack.yaml",
                        "title: Many rules\nuse: always\n",
                        "rules/many/limits.drl",
                        IntStream.rangeClosed(1, count)
                                .mapToObj(RULE::formatted)
                                .collect(Collectors.joining()))
                .forEach((path, text) ->
                        files.put(path, new RuleFiles.File(path, text.getBytes(StandardCharsets.UTF_8))));
        return Checker.of(new RuleFiles(files), RuleCache.NONE);
    }
}
