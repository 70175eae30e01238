package dev.proofload.server.workbench;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.proofload.check.Checker;
import dev.proofload.rules.source.RuleCache;
import dev.proofload.server.Settings;
import dev.proofload.server.workbench.exam.Examination;
import dev.proofload.server.workbench.exam.Examiner;
import dev.proofload.server.workbench.exam.Mistake;
import dev.proofload.server.workbench.files.FileSet;
import dev.proofload.text.ProblemException;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Compiles drafts: first within limits, and only then in this process. They never crowd out the published rules. */
@Singleton
public class DraftRules {
    private static final int MOST_COMPILED = 2;

    private final FileSets fileSets;
    private final Examiner examiner;
    private final Cache<String, Checker> compiled = Caffeine.newBuilder()
            .maximumSize(MOST_COMPILED)
            .executor(Runnable::run)
            .build();

    DraftRules(FileSets fileSets, Settings settings) {
        this.fileSets = fileSets;
        this.examiner = new Examiner(Duration.ofSeconds(settings.draftSeconds()), settings.draftMib());
    }

    public Examination examine(String files) {
        return examiner.examine(fileSets.get(files));
    }

    /** Without any required packs. Throws {@link ProblemException} if the files do not compile. */
    public Checker checker(String files) {
        ProblemException.throwIfAny(
                examine(files).problems().stream().map(Mistake::problem).toList());
        FileSet all = fileSets.get(files);
        return compiled.get(all.rules().digest(), digest -> Checker.of(all.rules(), RuleCache.usual()));
    }

    @PreDestroy
    void close() {
        examiner.close();
    }
}
