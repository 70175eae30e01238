package dev.proofload.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded designs of cylindrical shells, of which some pass and some fail. */
final class Shells {
    private static final double[] EFFICIENCIES = {0.7, 0.85, 1};
    private static final String JSON =
            "{\"id\":\"shell-%s\",\"kind\":\"vessel-shell\",\"material\":\"SA-516-70\",\"temperature\":\"%s degC\","
                    + "\"insideDiameter\":\"%s mm\",\"thickness\":\"%s mm\",\"corrosionAllowance\":\"%s mm\","
                    + "\"jointEfficiency\":%s,\"designPressure\":\"%s MPa\"}";
    private static final String CSV_HEADER = "design,standards,id,kind,material,temperature [degC],insideDiameter [mm],"
            + "thickness [mm],corrosionAllowance [mm],jointEfficiency,designPressure [MPa]\n";
    private static final String CSV = ",asme-viii-1,shell-%s,vessel-shell,SA-516-70,%s,%s,%s,%s,%s,%s\n";

    private Shells() {}

    static String json(int design, int shells) {
        return fields(design, shells)
                .map(JSON::formatted)
                .collect(Collectors.joining(
                        ",",
                        "{\"design\":\"PV-" + design + "\",\"standards\":[\"asme-viii-1\"],\"elements\":[",
                        "]}\n"));
    }

    static Path jsonLines(Path file, int designs, int shells) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int design = 0; design < designs; design++) {
                out.write(json(design, shells));
            }
        }
        return file;
    }

    static Path csv(Path file, int designs, int shells) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(CSV_HEADER);
            for (int design = 0; design < designs; design++) {
                for (Object[] shell : fields(design, shells).toList()) {
                    out.write("PV-" + design + CSV.formatted(shell));
                }
            }
        }
        return file;
    }

    /** The shells of one design share its pressure and temperature. */
    private static Stream<Object[]> fields(int design, int shells) {
        var random = new SplittableRandom(design);
        double pressure = random.nextInt(20, 201) / 100.0;
        int temperature = random.nextInt(20, 301);
        return IntStream.range(0, shells).mapToObj(id -> new Object[] {
            id,
            temperature,
            random.nextInt(600, 3001),
            random.nextInt(60, 301) / 10.0,
            random.nextInt(4),
            EFFICIENCIES[random.nextInt(EFFICIENCIES.length)],
            pressure
        });
    }
}
