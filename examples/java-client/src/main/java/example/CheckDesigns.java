package example;

import dev.proofload.check.Checker;
import dev.proofload.input.Inputs;
import dev.proofload.result.DesignResult;
import dev.proofload.result.Status;
import java.nio.file.Path;
import java.util.List;

/** Checks design files with the built-in packs, and prints each verdict with what did not pass. */
public final class CheckDesigns {
    private CheckDesigns() {}

    public static void main(String[] files) {
        // Load once and share it: loading is the slow part, and a checker is safe between threads.
        Checker checker = Checker.load(List.of());
        System.out.println("Rules " + checker.digest());
        for (String file : files) {
            Inputs.read(Path.of(file), document -> print(checker.check(document)));
        }
    }

    private static void print(DesignResult result) {
        System.out.println(result.design() + ": " + result.verdict());
        result.errors().forEach(error -> System.out.println("  " + error.message()));
        result.allFindings().forEach(finding -> {
            if (finding.status() != Status.PASS) {
                System.out.println("  " + finding.status() + " " + finding.rule());
            }
        });
    }
}
