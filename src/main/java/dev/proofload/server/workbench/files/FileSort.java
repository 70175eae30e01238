package dev.proofload.server.workbench.files;

import dev.proofload.text.ProblemException;
import dev.proofload.text.Spelling;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file is, by its path. */
public enum FileSort {
    MANIFEST("rules/PACK/pack\\.yaml"),
    RULES("rules/PACK/(NAME/)?NAME\\.drl"),
    DECISION_TABLE("rules/PACK/(NAME/)?NAME\\.drl\\.(csv|xlsx)"),
    TABLE("standards/PACK/NAME\\.csv"),
    CASES("test-cases/(NAME/){0,2}NAME\\.(yaml|yml|json)");

    private final Pattern pattern;

    FileSort(String form) {
        // Nothing that could leave the folder, or that some file system refuses, once a version is exported.
        pattern = Pattern.compile(form.replace("PACK", "[a-z0-9][a-z0-9-]{0,59}")
                .replace("NAME", "[\\p{L}\\p{N}_][\\p{L}\\p{N}_. -]{0,79}"));
    }

    /** Throws {@link ProblemException} for a path at which nothing would be read. */
    public static FileSort of(String path) {
        return Stream.of(values())
                .filter(sort -> sort.pattern.matcher(path).matches())
                .findFirst()
                .orElseThrow(() -> ProblemException.usage(Spelling.quote(path)
                        + " is not a file that Proofload reads; use rules/PACK/pack.yaml, rules/PACK/NAME.drl,"
                        + " rules/PACK/NAME.drl.csv, standards/PACK/NAME.csv or test-cases/PACK/NAME.yaml"));
    }

    public static boolean isCase(String path) {
        return path.startsWith("test-cases/");
    }

    public static boolean isWorkbook(String path) {
        return path.endsWith(".xlsx");
    }

    public static boolean isGrid(String path) {
        return !isCase(path) && (path.endsWith(".csv") || isWorkbook(path));
    }
}
