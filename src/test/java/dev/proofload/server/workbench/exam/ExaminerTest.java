package dev.proofload.server.workbench.exam;

import static org.assertj.core.api.Assertions.assertThat;

import dev.proofload.check.Installation;
import dev.proofload.server.workbench.files.FileSet;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ExaminerTest {
    private static final FileSet BUILT_IN = FileSet.of(Installation.builtInRules());

    @Test
    void runningOutOfMemoryIsAMistakeOfTheDraftAndTheNextOneIsExamined() {
        // Each of two million cells becomes several objects.
        FileSet huge = BUILT_IN.with("standards/works/huge.csv", "a,b,c,d\n" + "1,2,3,4\n".repeat(500_000));
        try (var examiner = new Examiner(Duration.ofMinutes(10), 96)) {
            assertThat(examiner.examine(huge).problems())
                    .singleElement()
                    .asString()
                    .contains("more than 96 MiB");
            assertThat(examiner.examine(BUILT_IN).sound()).isTrue();
        }
    }

    @Test
    void runningOutOfTimeIsAMistakeOfTheDraft() {
        try (var examiner = new Examiner(Duration.ZERO, 256)) {
            assertThat(examiner.examine(BUILT_IN).problems())
                    .singleElement()
                    .asString()
                    .contains("more than 0 s");
        }
    }
}
