package dev.proofload;

import dev.proofload.check.Checker;
import dev.proofload.check.Installation;
import dev.proofload.cli.Console;
import dev.proofload.cli.Main;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Finding;
import dev.proofload.rules.source.RuleCache;
import dev.proofload.rules.source.RuleFiles;
import dev.proofload.text.Document;
import dev.proofload.text.YamlDocuments;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;

/** What many tests share. */
public final class Fixtures {
    public static final Checker CHECKER = Checker.load(List.of());

    /** The fields of a shell that passes, for a flow mapping. */
    public static final String SHELL =
            "kind: vessel-shell, material: {allowableStress: 20 ksi}, insideDiameter: 48 in, "
                    + "thickness: 1/2 in, jointEfficiency: 0.85, designPressure: 250 psi";

    private Fixtures() {}

    public static Path home() {
        return Installation.home();
    }

    public static Document document(String yaml) {
        return YamlDocuments.parse(yaml, "design.yaml", 1, "design").get(0);
    }

    public static DesignResult check(String yaml) {
        return CHECKER.check(document(yaml));
    }

    /** The built-in packs with these files, given as path and text in turn, added or replaced. */
    public static Checker checkerWith(String... pathsAndTexts) {
        var files = new TreeMap<>(Installation.builtInRules().files());
        for (int i = 0; i < pathsAndTexts.length; i += 2) {
            files.put(
                    pathsAndTexts[i],
                    new RuleFiles.File(pathsAndTexts[i], pathsAndTexts[i + 1].getBytes(StandardCharsets.UTF_8)));
        }
        return Checker.of(new RuleFiles(files), RuleCache.NONE);
    }

    public static Finding finding(List<Finding> findings, String rule) {
        return findings.stream()
                .filter(finding -> finding.rule().equals(rule))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no finding of " + rule));
    }

    /** What a command printed, and its exit status. */
    public record Run(int status, String out, String err) {}

    public static Run run(String... arguments) {
        return runWithInput("", arguments);
    }

    public static Run runWithInput(String input, String... arguments) {
        var out = new ByteArrayOutputStream();
        var err = new StringWriter();
        var console = new Console(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintWriter(err, true),
                false);
        int status = Main.run(console, arguments);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString());
    }
}
