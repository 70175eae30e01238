package dev.proofload.benchmark;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;

/** Runs the named parts, or all of them, and prints a Markdown table for each. */
public final class Benchmark {
    private Benchmark() {}

    /** One part of the benchmark. */
    interface Part {
        void measure(Bench bench) throws IOException, InterruptedException;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        var parts = new LinkedHashMap<String, Part>();
        parts.put("start", StartUp::measure);
        parts.put("shells", Throughput::measure);
        parts.put("kinds", KindRates::measure);
        parts.put("growth", Growth::measure);
        parts.put("server", ServerLatency::measure);
        List<String> wanted = arguments.length == 0 ? List.copyOf(parts.keySet()) : List.of(arguments);
        if (!parts.keySet().containsAll(wanted)) {
            System.err.println("benchmark: name any of " + String.join(", ", parts.keySet()));
            System.exit(2);
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
        for (String name : wanted) {
            try (var bench = new Bench()) {
                Objects.requireNonNull(parts.get(name)).measure(bench);
            }
        }
    }
}
