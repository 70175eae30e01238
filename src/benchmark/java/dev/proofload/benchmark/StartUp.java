package dev.proofload.benchmark;

import dev.proofload.check.Installation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;

/** One design from the command line, against the start of a bare JVM. */
final class StartUp {
    private static final int ROUNDS = 15;
    private static final int COLD_ROUNDS = 5;

    private StartUp() {}

    static void measure(Bench bench) throws IOException, InterruptedException {
        Path design = Installation.home().resolve("examples/air-receiver.yaml");
        bench.run(bench.proofload("check", design));
        DoubleStream.Builder bare = DoubleStream.builder();
        DoubleStream.Builder warm = DoubleStream.builder();
        for (int i = 0; i < ROUNDS; i++) {
            bare.add(bench.run(Bench.command(Bench.JAVA, "-version")).seconds());
            warm.add(bench.run(bench.proofload("check", design)).seconds());
        }
        Path company = bench.folder.resolve("company");
        bench.run(bench.proofload("rules", "copy", "asme-viii-1", company));
        Path shells = company.resolve("rules/asme-viii-1/shells.drl");
        String original = Files.readString(shells);
        DoubleStream.Builder first = DoubleStream.builder();
        DoubleStream.Builder edited = DoubleStream.builder();
        for (int i = 1; i <= COLD_ROUNDS; i++) {
            ProcessBuilder fresh = bench.proofload("check", design);
            fresh.environment()
                    .put("PROOFLOAD_CACHE", bench.folder.resolve("empty" + i).toString());
            first.add(bench.run(fresh).seconds());
            String changed = original.replace("S*E - 0.6*P", "S*E - 0.6" + i + "*P");
            if (changed.equals(original)) {
                throw new IllegalStateException("the formula to edit is no longer in " + shells);
            }
            Files.writeString(shells, changed);
            edited.add(bench.run(bench.proofload("check", design, "--rules", company))
                    .seconds());
        }
        print(
                Bench.median(bare.build()),
                Bench.median(warm.build()),
                Bench.median(first.build()),
                Bench.median(edited.build()));
    }

    private static void print(double bare, double warm, double first, double edited) {
        Bench.table("One design", "Seconds", "Times `java -version`", "Target");
        Bench.row("`java -version` | %.3f | 1 |", bare);
        Bench.row("warm cache | %.2f | %.0f | %s", warm, warm / bare, Bench.against(warm <= 30 * bare, "30 times"));
        Bench.row("empty cache | %.2f | %.0f |", first, first / bare);
        Bench.row("after editing a rule | %.2f | %.0f | %s", edited, edited / bare, Bench.against(edited < 6, "6 s"));
    }
}
