package dev.proofload.benchmark;

import dev.proofload.check.Checker;
import dev.proofload.check.Installation;
import dev.proofload.input.Inputs;
import dev.proofload.text.Document;
import dev.proofload.text.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The rate of each kind, on the elements of the test cases, under the rules of all kinds. */
final class KindRates {
    private static final int WARM_UP_SECONDS = 45;
    private static final int ROUNDS = 3;
    private static final double SECONDS_OF_ROUND = 0.4;

    private KindRates() {}

    static void measure(Bench unused) throws IOException {
        Checker checker = Checker.load(List.of());
        Map<String, List<Document>> byKind = samples(checker);
        var mix = new ArrayList<Document>();
        for (int i = 0; i < 100; i++) {
            for (List<Document> ofKind : byKind.values()) {
                mix.add(ofKind.get(i % ofKind.size()));
            }
        }
        rate(checker, mix, WARM_UP_SECONDS);
        var rates = new LinkedHashMap<String, Double>();
        for (Map.Entry<String, List<Document>> kind : byKind.entrySet()) {
            rates.put(kind.getKey(), medianRate(checker, kind.getValue()));
        }
        double median = Bench.median(rates.values().stream().mapToDouble(rate -> rate));
        Bench.table("Kind", "Elements a second", "Times slower than the median");
        Bench.row("all %d in turn | %,.0f |", rates.size(), medianRate(checker, mix));
        rates.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(kind ->
                        Bench.row("%s | %,.0f | %.1f", kind.getKey(), kind.getValue(), median / kind.getValue()));
    }

    private static double medianRate(Checker checker, List<Document> documents) throws IOException {
        DoubleStream.Builder rates = DoubleStream.builder();
        for (int i = 0; i < ROUNDS; i++) {
            rates.add(rate(checker, documents, SECONDS_OF_ROUND));
        }
        return Bench.median(rates.build());
    }

    private static double rate(Checker checker, List<Document> documents, double seconds) throws IOException {
        long start = System.nanoTime();
        int[] count = {0};
        double taken = WarmCheck.seconds(
                checker,
                Stream.generate(() -> documents.get(count[0] % documents.size()))
                        .takeWhile(document -> Bench.secondsSince(start) < seconds)
                        .peek(document -> count[0]++));
        return count[0] / taken;
    }

    /** Each element as a design of its own, without load cases. */
    private static Map<String, List<Document>> samples(Checker checker) {
        var byKind = new TreeMap<String, List<Document>>();
        for (Path file : Inputs.filesIn(Installation.home().resolve("test-cases"))) {
            Inputs.read(file, testCase -> {
                if (testCase.root() instanceof Node.Mapping root
                        && root.get("design") instanceof Node.Mapping design
                        && design.get("elements") instanceof Node.Sequence elements) {
                    for (Node item : elements.items()) {
                        Node element = ((Node.Mapping) item).without(List.of("loadCases"));
                        var alone = new Document(
                                "sample",
                                design.with("elements", new Node.Sequence(List.of(element), item.location())),
                                List.of());
                        checker.check(alone)
                                .elements()
                                .forEach(valid -> byKind.computeIfAbsent(valid.kind(), kind -> new ArrayList<>())
                                        .add(alone));
                    }
                }
            });
        }
        return byKind;
    }
}
